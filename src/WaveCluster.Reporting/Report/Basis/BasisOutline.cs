using WaveCluster.Reporting.Basis;
using WaveCluster.Reporting.Report.Figures;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Basis;

/// <summary>Decides what the report of a design basis holds: first what to design with, and then what that rests on.</summary>
internal sealed class BasisOutline
{
    private readonly DesignBasis basis;
    private readonly StudyView study;
    private readonly List<TaskView> sites;
    private readonly List<TaskView> drawn;

    /// <summary>The return values that neither a design table nor a table of checks has.</summary>
    private readonly List<ListedEstimate> unadopted;

    private readonly Footnotes footnotes;
    private readonly Details details;
    private readonly DenseGrids grids;
    private readonly FirstFigures figures = new();

    public BasisOutline(DesignBasis basis)
    {
        this.basis = basis;
        study = basis.Study;
        sites = Outline.Drawn(study, ResultsHeader.SiteAnalysis);
        drawn = [.. Analyses.SelectMany(analysis => Outline.Drawn(study, analysis))];
        unadopted = Listing.Of(study).FindAll(each => each.Estimate.Years.All(double.IsFinite) && !basis.Covers(each.Estimate));
        var compared = basis.Adoptions.SelectMany(adoption => adoption.Tabled.Concat(adoption.Checks.Select(check => check.Task)));
        footnotes = new Footnotes(study, [.. compared, .. unadopted.SelectMany(each => each.Tasks), .. drawn, .. sites], basis);
        details = new Details(footnotes);
        grids = new DenseGrids(footnotes);
    }

    private IEnumerable<int> Analyses => study.Analyses.Take(Outline.MostAnalyses);

    public Page Write()
    {
        var byMethod = drawn.Where(task => !basis.IsFit(task)).GroupBy(task => Phrases.Method(task.Result).FirstOrDefault(task.Name));
        List<Part> ofMethods = [.. byMethod.Select((alike, index) => new Part($"method-{index + 1}", alike.Key, [.. alike.Select(Whole)]))];
        List<Topic> ofFits = [.. drawn.Where(basis.IsFit).Select(Fit)];
        Part[] parts =
        [
            new SummaryPart(basis, footnotes).Write(),
            new("design", "Design tables", [.. basis.Adoptions.SelectMany(DesignTopics)]),
            new("checks", "Adopted values and their checks", [.. basis.Adoptions.Select(each => CheckTopics.Of(each, footnotes))]),
            new("answer", "Other return values", [.. Answers.Of(study, unadopted, footnotes)]),
            .. ofMethods,
            new("warnings", "What is doubtful", footnotes.Topics()),
            MapFigures.Of(study, [.. Analyses]),
            new("sweeps", "Sweeps", [new("") { Figures = [.. Analyses.SelectMany(analysis => SweepFigures.Of(study, analysis))] }]),
            new("data", "The data", [.. sites.Select(site => details.OfData(site, site.Case) with { Figures = figures.OfData(site) })]),
            new("fit", "The joint model", [.. sites.Select(details.OfModel)]),
            new("analyses", "The fits", ofFits),
            new Provenance(study).Part(),
        ];
        var header = study.Header;
        var fitting = FigureBudget.Fit(parts, lastInLine: ofFits);
        return new Page(header.Name, Summary: "", header.Id, header.EngineVersion, fitting, StudyText.Of(header.ParseStudy()), Notice())
        {
            Project = header.Project,
            IsBasis = true,
        };
    }

    /// <summary>Counts the kinds of doubt that must be settled first. Empty where there are none.</summary>
    private string Notice() => basis.GraveDoubts == 0 ? "" : Digits.Count(basis.GraveDoubts, "grave doubt", "grave doubts");

    /// <summary>None where the summary has all that there is to show.</summary>
    private IEnumerable<Topic> DesignTopics(Adoption adoption)
    {
        var tables = new DesignTables(adoption, basis);
        if (tables.IsEmpty)
            return [];

        Grid OfWhole(Tabulation table)
        {
            var grid = grids.Of(table, tables.TitleOf(table));
            return grid with { Caption = Phrases.Sentences([.. tables.Excesses(table), grid.Caption]) };
        }

        var ofWhole = tables.OfWhole.Select(OfWhole).ToList();
        var ofGroups = tables.OfGroups.Select(table => grids.Of(table, adoption.Title)).ToList();
        return
        [
            new Topic(adoption.Title) { Paragraphs = [Phrases.Sentences(tables.Notes())], Grids = ofWhole },
            new Topic("") { Grids = ofGroups, Notes = [.. tables.NotesOnGroups(), .. grids.Explain([.. ofWhole, .. ofGroups])] },
            new Topic("") { Figures = [.. GroupFigures.Of([.. adoption.Tabled.SelectMany(Estimate.In)])] },
        ];
    }

    /// <summary>All that a task has. Its months, sectors and classes go down the page, as those of the design tables do.</summary>
    private Topic Whole(TaskView task)
    {
        var topic = Titled(task);
        var dense = Tabulation.OfAllRows(task).Select(table => grids.Of(table, TableWords.MethodOf(task))).ToList();
        if (dense.Count > 0)
            return topic with { Facts = [], Grids = dense, Notes = [.. topic.Notes, .. grids.Explain(dense)] };

        // The answers of a contour are of several variables, so its title names none.
        var hasAnswers = Estimate.In(task).Any();
        return hasAnswers ? topic with { Title = Phrases.List([.. Phrases.Method(task.Result), task.Case]) } : topic;
    }

    /// <summary>Nothing for a task that only adds groups to a fit whose figures have been drawn.</summary>
    private Topic Fit(TaskView task)
    {
        var topic = Titled(task);
        var isTwin = basis.IsTabled(task.Result) && topic.Figures.Count == 0 && task.Result.Tables.Count > 0;
        return isTwin ? new Topic("") : topic with { Grids = [] };
    }

    /// <summary>The narrow figures come first, so that they fill their rows.</summary>
    private Topic Titled(TaskView task) => details.OfAnalysis(task, [.. figures.Of(task).OrderBy(figure => figure.IsWide)]) with
    {
        Title = Phrases.List(TableWords.MethodOf(task)),
        Subtitle = Phrases.List($"Analysis {task.Name}", Phrases.SeaStates(task.Description), Phrases.Intervals(task.Description)),
        Notes = [.. task.OwnNotes.Take(Details.MostNotes)],
    };
}
