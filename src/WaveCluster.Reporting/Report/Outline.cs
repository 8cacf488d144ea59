using WaveCluster.Reporting.Report.Figures;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report;

/// <summary>Decides what a report holds. Every list in it is bounded, so that any study gives a page that opens at once.</summary>
internal sealed class Outline(StudyView study)
{
    /// <summary>How many sites, and how many cases of one analysis, get figures of their own.</summary>
    public const int MostDrawn = 4;

    public const int MostAnalyses = 60;

    public Page Write()
    {
        var sites = Drawn(study, ResultsHeader.SiteAnalysis);
        var analyses = study.Analyses.Take(MostAnalyses).ToList();
        var drawn = analyses.SelectMany(analysis => Drawn(study, analysis)).ToList();
        var listed = Listing.Of(study);
        var footnotes = new Footnotes(study, [.. listed.SelectMany(each => each.Tasks), .. drawn, .. sites]);
        var details = new Details(footnotes);

        // Sites that differ only in their model have their data shown once.
        var distinct = sites.Where((site, i) => !sites.Take(i).Any(earlier => DataFigures.AreAlike(earlier, site))).ToList();
        var isShared = distinct.Count == 1 && sites.Count > 1;
        var isByReturnPeriod = listed.TrueForAll(each => each.Estimate.Years.All(double.IsFinite));
        List<Topic> answers = [.. Answers.Of(study, listed, footnotes), .. Companions.Of(study, listed, footnotes)];
        List<Topic> ofData = [.. distinct.Select(site => details.OfData(site, isShared ? "" : site.Case))];
        List<Topic> ofModels = [.. sites.Select(details.OfModel)];
        var ofAnalyses = drawn.GroupBy(task => task.Analysis, details.OfAnalysis).Select(topics => topics.ToList()).ToList();
        Part[] parts =
        [
            MapFigures.Of(study, analyses),
            new("answer", isByReturnPeriod ? "Return values" : "Answers", answers),
            new("warnings", "Warnings", footnotes.Topics()),
            new("sweeps", "Sweeps", [new("") { Figures = [.. analyses.SelectMany(analysis => SweepFigures.Of(study, analysis))] }]),
            new("data", "The data", ofData),
            new("fit", "The joint model", ofModels),
            new("analyses", "The analyses", [.. ofAnalyses.SelectMany(topics => topics)]),
            new Provenance(study).Part(),
        ];
        var ofLaterCases = ofAnalyses.Prepend(ofModels).Prepend(ofData).SelectMany(topics => topics.Skip(1));
        var header = study.Header;
        return new Page(
            header.Name,
            Summary(),
            header.Id,
            header.EngineVersion,
            FigureBudget.Fit(parts, ofLaterCases),
            StudyText.Of(header.ParseStudy()),
            footnotes.Notice)
        {
            Project = header.Project,
        };
    }

    /// <summary>Every task of an analysis where they are few, or else the first that has tables at each of the first sites.</summary>
    public static List<TaskView> Drawn(StudyView study, int analysis)
    {
        var all = study.TasksOf(analysis);
        if (all.Count <= MostDrawn)
            return [.. all.Select(study.View)];

        var drawable = all.Any(task => task.Tables.Count > 0) ? all.Where(task => task.Tables.Count > 0) : all;
        return [.. drawable.DistinctBy(task => study.Header.Space.SiteOf(task.Task)).Take(MostDrawn).Select(study.View)];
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
}
