using WaveCluster.Reporting.Basis;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Terminal;

/// <summary>Ends a run with a table of its answers, what they are of, and its failures and warnings.</summary>
internal static class ResultsPrinter
{
    private const int MostRemarks = 30;

    /// <summary>Enough for a warning of its own in each month, and few enough to leave room for the other codes.</summary>
    private const int MostOfOneCode = 13;

    /// <summary>The points of a map mostly make one warning in slightly different words.</summary>
    private const int MostOfOneCodeOnMap = 2;

    private const int MostPlaces = 4;

    /// <param name="errors">Gets the failures.</param>
    public static void Print(StudyResults results, TextWriter output, TextWriter errors)
    {
        var study = new StudyView(results);
        if (DesignBasis.Of(study) is { } basis)
        {
            new BasisPrinter(basis, output).Print(errors);
            return;
        }

        var table = new AnswerTable(study);
        output.WriteLine(Plain(results.Header.Name));
        foreach (var line in table.Lines())
            output.WriteLine(Plain(line));
        foreach (var analysis in table.Analyses)
            output.WriteLine(Plain(Legend(study, analysis)));
        if (study.Selection is { } selection)
            output.WriteLine(selection);

        var sites = study.TasksOf(ResultsHeader.SiteAnalysis);
        foreach (var note in sites.SelectMany(site => site.Notes).Where(note => note.Kind == NoteKind.ChosenModel).Distinct())
            output.WriteLine(note.Text);
        PrintRemarks(study.Remarks, study.IsLargeMap ? MostOfOneCodeOnMap : MostOfOneCode, output, errors);
    }

    /// <param name="place">Where it was made; it may be empty.</param>
    public static string Describe(Remark remark, string place)
    {
        var kind = remark.Kind switch
        {
            RemarkKind.Failure => "failed",
            RemarkKind.Warning => $"warning [{remark.Code}]",
            _ => $"note [{remark.Code}]",
        };
        return $"{$"{kind} {place}".TrimEnd()}: {remark.Message} {remark.Remedy}".TrimEnd();
    }

    /// <summary>A user's text without the characters that would steer a terminal.</summary>
    public static string Plain(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>Such as <c>peaks: Storm peaks, above 7 m, 3-hour sea states, 90% intervals.</c></summary>
    private static string Legend(StudyView study, int analysis)
    {
        var phrases = Phrases.SharedBy(study.TasksOf(analysis), Phrases.MethodInFull);
        return $"{study.Header.Analyses[analysis]}: {(phrases.Count > 0 ? Phrases.List(phrases) : "its method differs by case")}.";
    }

    private static void PrintRemarks(RemarkIndex remarks, int mostOfOneCode, TextWriter output, TextWriter errors)
    {
        // Every code gets a line before any gets several.
        var each = Math.Clamp(MostRemarks / Math.Max(1, remarks.ByCode.Count), 1, mostOfOneCode);
        var shown = remarks.ByCode.SelectMany(alike => alike.Take(each)).Take(MostRemarks).ToList();
        foreach (var shared in shown)
        {
            var writer = shared.Remark.Kind == RemarkKind.Failure ? errors : output;
            writer.WriteLine(Plain(Describe(shared.Remark, remarks.PlaceOf(shared, MostPlaces))));
        }

        var more = remarks.ByCode.Sum(alike => alike.Count) - shown.Count;
        if (more > 0)
            output.WriteLine($"… results.json has {more} more, each with its own case and cause.");
    }
}
