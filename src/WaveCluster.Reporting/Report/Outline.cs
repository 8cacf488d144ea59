using WaveCluster.Reporting.Report.Figures;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report;

/// <summary>Decides what a report holds. Every list in it is bounded, so that any study gives a page that opens at once.</summary>
internal sealed class Outline(StudyView study)
{
    public const int MostFigures = 80;

    /// <summary>How many sites, and how many cases of one analysis, get figures of their own.</summary>
    public const int MostDrawn = 4;

    private const int MostAnalyses = 60;
    private const int MostInputs = 200;
    private const int MostFigureBytes = 3_500_000;

    private int figures;
    private int figureBytes;

    public Page Write()
    {
        var sites = Drawn(ResultsHeader.SiteAnalysis);
        var analyses = study.Analyses.Take(MostAnalyses).ToList();
        var drawn = analyses.SelectMany(Drawn).ToList();
        var listed = Listing.Of(study);
        var footnotes = new Footnotes(study, [.. listed.SelectMany(each => each.Tasks), .. drawn, .. sites]);
        var details = new Details(footnotes);

        // Sites that differ only in their model have their data shown once.
        var distinct = sites.Where((site, i) => !sites.Take(i).Any(earlier => DataFigures.AreAlike(earlier, site))).ToList();
        var isShared = distinct.Count == 1 && sites.Count > 1;
        var isByReturnPeriod = listed.TrueForAll(each => each.Estimate.Years.All(double.IsFinite));
        Part[] parts =
        [
            Part("answer", isByReturnPeriod ? "Return values" : "Answers", Answers.Of(study, listed, footnotes)),
            Part("warnings", "Warnings", [footnotes.Topic()]),
            Part("sweeps", "Sweeps", [new Topic("") { Figures = [.. analyses.SelectMany(analysis => SweepFigures.Of(study, analysis))] }]),
            Part("data", "The data", distinct.Select(site => details.OfData(site, isShared ? "" : site.Case))),
            Part("fit", "The joint model", sites.Select(details.OfModel)),
            Part("analyses", "The analyses", drawn.Select(details.OfAnalysis)),
            Part("provenance", "How it was made", [Methods(), Inputs()]),
        ];
        var header = study.Header;
        return new Page(
            header.Name,
            Summary(),
            header.Id,
            header.EngineVersion,
            [.. parts.Where(part => part.Topics.Count > 0)],
            StudyText.Of(header.Study),
            footnotes.Notice);
    }

    private static Grid Words(string[] headings, IEnumerable<string[]> rows)
    {
        static Cell[] Cells(string[] texts) => Array.ConvertAll(texts, text => new Cell(text));
        return new Grid(Cells(headings), [.. rows.Select(Cells)], IsText: true);
    }

    /// <summary>Every task of an analysis where they are few, or else the first that has tables at each of the first sites.</summary>
    private List<TaskView> Drawn(int analysis)
    {
        var all = study.TasksOf(analysis);
        if (all.Count <= MostDrawn)
            return [.. all.Select(study.View)];

        var drawable = all.Any(task => task.Tables.Count > 0) ? all.Where(task => task.Tables.Count > 0) : all;
        return [.. drawable.DistinctBy(task => study.Header.Space.SiteOf(task.Task)).Take(MostDrawn).Select(study.View)];
    }

    private Part Part(string id, string title, IEnumerable<Topic> topics) =>
        new(id, title, [.. topics.Select(NumberFigures).Where(topic => !topic.IsEmpty)]);

    /// <summary>Numbers the figures of a topic, and leaves out those for which the page has no room.</summary>
    private Topic NumberFigures(Topic topic)
    {
        var drawable = topic.Figures.Where(figure => !figure.IsEmpty).ToList();
        var kept = new List<Figure>();
        foreach (var figure in drawable)
        {
            if (figures == MostFigures || figureBytes + figure.Bytes > MostFigureBytes)
                continue;

            figures++;
            figureBytes += figure.Bytes;
            figure.Number = figures;
            kept.Add(figure);
        }

        string[] cut = kept.Count < drawable.Count ? ["Figures are left out here, to keep the page small."] : [];
        return topic with { Figures = kept, Notes = [.. topic.Notes, .. cut] };
    }

    private string Summary()
    {
        var header = study.Header;
        var count = study.Analyses.Count();
        var analyses = Digits.Count(count, "analysis", "analyses");
        var axes = Phrases.List(header.Axes.Select(axis => $"{axis.Name} ({axis.Labels.Count})"));
        var summary = header.Space.Cases > 1 ? $"{analyses} in {Digits.Exact(header.Space.Cases)} cases, swept over {axes}."
            : count > 0 ? $"{analyses}."
            : "The facts of a site.";

        var hasManyCases = study.Analyses.Prepend(ResultsHeader.SiteAnalysis).Any(analysis => study.TasksOf(analysis).Count > MostDrawn);
        if (count > MostAnalyses || hasManyCases)
            summary += " The first cases are shown in detail; results.csv has them all.";
        if (header.TablesAreOff)
            summary += " Its tables are turned off, and most figures with them.";
        return summary;
    }

    private Topic Methods()
    {
        // A site's own first method is only the counting of its data.
        var ofSites = study.TasksOf(ResultsHeader.SiteAnalysis).SelectMany(site => site.Description.Methods.Skip(1));
        var tasks = study.Analyses.SelectMany(study.TasksOf);
        var own = tasks.SelectMany(task => task.Description.Methods.Take(1));
        var modifiers = tasks.SelectMany(task => task.Description.Methods.Skip(1));
        var rows = ofSites.Concat(own).Concat(modifiers).DistinctBy(method => method.Name)
            .Select(method => new[] { method.Title, method.Summary, method.Source })
            .ToList();
        return new Topic("Methods")
        {
            Paragraphs =
            [
                "A year is 365.25 days, and rates are per observed year, with gaps left out. Times are UTC, and directions are those "
                    + "that waves come from, clockwise from north.",
            ],
            Grids = rows.Count == 0 ? [] : [Words(["Method", "What it does", "Source"], rows)],
        };
    }

    private Topic Inputs()
    {
        var inputs = study.Header.Inputs;
        var rows = inputs.Take(MostInputs).Select(input => new[] { input.Name, input.Sha256 });
        return new Topic("Inputs")
        {
            Grids = inputs.Count == 0 ? [] : [Words(["File", "SHA-256"], rows)],
            Notes = inputs.Count > MostInputs ? [$"results.json has {inputs.Count - MostInputs} more."] : [],
        };
    }
}
