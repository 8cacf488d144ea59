using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using WaveCluster.Studies.Report.Figures;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report;

/// <summary>Decides what a report holds. Every list in it is bounded, so that any study gives a page that opens at once.</summary>
internal sealed class Outline(StudyView study)
{
    public const int MostFigures = 80;

    private const int MostAnalyses = 60, MostInputs = 200, MostNotes = 30, MostStudyCharacters = 100_000;

    private const int MostFigureBytes = 3_500_000;

    private int figures, figureBytes;

    public Page Write()
    {
        var (header, remarks, sites) = (study.Header, study.Results.Remarks(), study.Drawn(0));
        var distinct = sites.Where((site, i) => !sites.Take(i).Any(earlier => DataFigures.AreAlike(earlier, site))).ToList();
        Part[] parts =
        [
            Part("answer", "Return values", Answers.Of(study)),
            Part("warnings", "Warnings", [Answers.Warnings(remarks)]),
            Part("sweeps", "Sweeps", [new Topic("") { Figures = [.. study.Analyses.Take(MostAnalyses).SelectMany(Sweep)] }]),
            Part("data", "The data", distinct.Select(site => Data(site, sites.Count == distinct.Count || distinct.Count > 1))),
            Part("fit", "The joint model", sites.Select(Fit)),
            Part("analyses", "The analyses", study.Analyses.Take(MostAnalyses).SelectMany(study.Drawn).Select(Details)),
            Part("provenance", "How it was made", Provenance()),
        ];
        var bare = study.Setting([], "output", "tables")?.ValueKind == JsonValueKind.False
            ? " Its tables are turned off, and most figures with them."
            : "";
        return new Page(header.Name, Summary() + bare, header.Id, header.EngineVersion, [.. parts.Where(part => part.Topics.Count > 0)],
            Yaml(), Notice(remarks));
    }

    private static bool IsOfModel(Row row) =>
        row.Quantity.StartsWith("period_", StringComparison.Ordinal)
        || (row.Quantity.StartsWith("hs_", StringComparison.Ordinal) && row.Quantity is not ("hs_mean" or "hs_max"));

    private static bool IsOfModel(string note) =>
        note.StartsWith("The model", StringComparison.Ordinal) || note.StartsWith("The recommended model", StringComparison.Ordinal);

    private static string Count(int count, string one, string many) => $"{Digits.Exact(count)} {(count == 1 ? one : many)}";

    private static string Notice(IReadOnlyList<Remark> remarks)
    {
        var failures = remarks.Where(remark => remark.Caveat.Code == StudyResults.FailureCode).Sum(remark => remark.Tasks);
        var warnings = remarks.Select(remark => remark.Caveat).Distinct().Count(caveat => caveat.Code != StudyResults.FailureCode);
        string?[] counts =
        [
            failures > 0 ? Count(failures, "failed calculation", "failed calculations") : null,
            warnings > 0 ? Count(warnings, "warning", "warnings") : null,
        ];
        return string.Join(" and ", counts.OfType<string>());
    }

    private static Topic Data(TaskView site, bool named) => new(named ? site.Case : "")
    {
        Facts = ResultGrids.Facts(site.Result, row => !IsOfModel(row)),
        Figures = [.. DataFigures.Of(site)],
        Notes = [.. site.Result.Notes.Where(note => !IsOfModel(note)).Take(MostNotes)],
    };

    private static Topic Fit(TaskView site) => new(site.Case)
    {
        Paragraphs = [.. site.Result.Notes.Where(IsOfModel)],
        Facts = ResultGrids.Facts(site.Result, IsOfModel),
        Grids = ResultGrids.Plain(
            site.Table("hs_fits"), "Other Weibull fits to the same scatter diagram, with the error of their class probabilities."),
        Figures = [.. FitFigures.Of(site)],
    };

    private static Topic Details(TaskView task) => new(task.Case == "" ? task.Name : $"{task.Name}: {task.Case}", Wording.Variant(task))
    {
        Alerts = task.Result.Failure is { } cause ? [new Alert(true, task.Name, cause, "", StudyResults.FailureCode)] : [],
        Facts = ResultGrids.Facts(task.Result),
        Grids =
        [
            .. ResultGrids.Details(task.Result),
            .. ResultGrids.Plain(
                task.Table("design_sea_states"), "The model's Hs, with the mean and the 5% and 95% quantiles of its period."),
        ],
        Figures = [.. LevelFigures.Of(task), .. SeaStateFigures.Of(task), .. StormFigures.Of(task), .. ResponseFigures.Of(task)],
        Notes = [.. task.Result.Notes.Take(MostNotes)],
    };

    private IEnumerable<Figure> Sweep(int analysis) => SweepFigures.Of(study, analysis);

    private Part Part(string id, string title, IEnumerable<Topic> topics) => new(
        id,
        title,
        [.. topics.Select(Number).Where(
            topic => topic.Paragraphs.Count + topic.Alerts.Count + topic.Facts.Count + topic.Grids.Count + topic.Figures.Count > 0)]);

    private Topic Number(Topic topic)
    {
        var drawable = topic.Figures.Where(figure => !figure.IsEmpty).ToList();
        var kept = new List<Figure>();
        foreach (var figure in drawable.Where(figure => figures < MostFigures && figureBytes + figure.Bytes <= MostFigureBytes))
        {
            (figure.Number, figureBytes) = (++figures, figureBytes + figure.Bytes);
            kept.Add(figure);
        }

        string[] cut = kept.Count < drawable.Count ? ["Figures are left out here, to keep the page small."] : [];
        return topic with { Figures = kept, Notes = [.. topic.Notes, .. cut] };
    }

    private string Summary()
    {
        var (header, analyses) = (study.Header, study.Analyses.Count());
        if (header.Space.Cases == 1) return analyses == 0 ? "The facts of a site." : $"{Count(analyses, "analysis", "analyses")}.";
        var axes = string.Join(", ", header.Axes.Select(axis => $"{axis.Name} ({axis.Labels.Count})"));
        var some = analyses > MostAnalyses
            || study.Analyses.Prepend(0).Any(analysis => study.TasksOf(analysis).Count > StudyView.MostDrawn);
        return $"{Count(analyses, "analysis", "analyses")} in {Digits.Exact(header.Space.Cases)} cases, swept over {axes}."
            + (some ? " The first cases are shown in detail; results.csv has them all." : "");
    }

    private IEnumerable<Topic> Provenance()
    {
        var tasks = study.Analyses.SelectMany(analysis => study.TasksOf(analysis).Take(100)).Select(study.View).ToList();
        var methods = tasks.Select(task => task.Method).Distinct().ToList();
        if (study.TasksOf(0).Any(site => site.Rows.Any(IsOfModel))) methods.Insert(0, "model");
        if (tasks.Exists(task => task.Result.Lower.Length > 0)) methods.Add("uncertainty");
        yield return new Topic("Methods")
        {
            Paragraphs =
            [
                "A year is 365.25 days, and rates are per observed year, with gaps left out. Times are UTC, and directions are those "
                    + "that waves come from, clockwise from north.",
            ],
            Grids = methods.Count == 0 ? [] : [Words(["Method", "What it does", "Source"], methods.Select(Wording.Method))],
        };

        var inputs = study.Header.Inputs;
        yield return new Topic("Inputs")
        {
            Grids = inputs.Count == 0
                ? []
                : [Words(["File", "SHA-256"], inputs.Take(MostInputs).Select(input => new[] { input.Name, input.Sha256 }))],
            Notes = inputs.Count > MostInputs ? [$"results.json has {inputs.Count - MostInputs} more."] : [],
        };

        static Grid Words(string[] headings, IEnumerable<string[]> rows) => new(Cells(headings), [.. rows.Select(Cells)], IsText: true);
        static Cell[] Cells(string[] texts) => Array.ConvertAll(texts, text => new Cell(text));
    }

    /// <summary>In blocks down to where the rest fits on a line.</summary>
    private string Yaml()
    {
        static string Text(string text) => text.Length > 0 && text.All(letter => char.IsLetterOrDigit(letter) || "_$./ -".Contains(letter))
            && (char.IsLetter(text[0]) || text[0] is '$' or '.') && text[^1] != ' '
                ? text
                : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
        static string Flow(JsonElement value) => value.ValueKind switch
        {
            JsonValueKind.Object =>
                $"{{{string.Join(", ", value.EnumerateObject().Select(entry => $"{Text(entry.Name)}: {Flow(entry.Value)}"))}}}",
            JsonValueKind.Array => $"[{string.Join(", ", value.EnumerateArray().Select(Flow))}]",
            JsonValueKind.String => Text(value.GetString()!),
            _ => value.GetRawText(),
        };

        var yaml = new StringBuilder();
        void Block(JsonElement map, string indent)
        {
            foreach (var entry in map.EnumerateObject())
            {
                var flow = Flow(entry.Value);
                var opens = entry.Value.ValueKind == JsonValueKind.Object && flow.Length > (indent == "" ? 2 : 90);
                yaml.Append(indent).Append(Text(entry.Name)).Append(opens ? ":" : $": {flow}").Append('\n');
                if (opens) Block(entry.Value, indent + "  ");
            }
        }

        Block(study.Study, "");
        return yaml.Length <= MostStudyCharacters
            ? yaml.ToString()
            : $"{yaml.ToString(0, MostStudyCharacters)}\n# results.json has the rest.";
    }
}
