using System.Runtime.InteropServices;
using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Sites;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>The rows of analysis <c>site</c>: what the data hold, and the joint model's parameters where one is used.</summary>
internal sealed record SiteFactsAnalysis(SiteSettings Settings, ModelSettings? Model) : SimpleAnalysis
{
    /// <summary>This task is the first to need the site's files, and so pays for reading them.</summary>
    private const double SecondsPerRow = 5e-7;

    /// <summary>A point of a grid has no text to parse, and shares the unpacking with the other points.</summary>
    private const double SecondsPerRowOfGrid = 3e-8;

    /// <summary>The reader's warning of periods on a ladder, which no longer holds once they are spread.</summary>
    private const string LadderCode = "period_ladder";

    private static readonly Quantity SeaStates = new("sea_states", "Sea states", Subject.Number, Role.Count);
    private static readonly Quantity Values = new("values", "Values", Subject.Number, Role.Count);
    private static readonly Quantity YearsObserved = new("years_observed", "Time observed", Subject.Years);
    private static readonly Quantity HsMean = new("hs_mean", "Mean Hs", Subjects.Hs);
    private static readonly Quantity HsMax = new("hs_max", "Highest Hs", Subjects.Hs);
    private static readonly Quantity TpMean = new("tp_mean", "Mean Tp", Subjects.Tp);
    private static readonly Quantity TzMean = new("tz_mean", "Mean Tz", Subjects.Tz);
    private static readonly Quantity DirectionMean = new("direction_mean", "Mean direction", Subjects.Direction);
    private static readonly Quantity SeaStateHours = new("sea_state_hours", "Duration of a sea state", Subject.In("h"));

    public static Descriptor Descriptor { get; } = new(StudyFile.SiteAnalysis, "The site")
    {
        Summary = "The data are counted and averaged as they were read, after any selection of months and directions.",
        Source = "",
        Quantities = [SeaStates, Values, YearsObserved, HsMean, HsMax, TpMean, TzMean, DirectionMean, SeaStateHours],
        Tables = [.. DataTables.All, VariableTable.Kind],
    };

    /// <summary>Those of a record that the study uses.</summary>
    public IReadOnlyList<Variable> Variables { get; init; } = [];

    /// <summary>Null for a study with no site.</summary>
    public static TaskSettings? TaskOf(SiteSettings site, int seed, StudyUses uses)
    {
        if (site == SiteSettings.None)
            return null;

        var record = site.Source as RecordSource;
        if (record is not null && site.Model is null)
            site = uses.MainViewOf(record) is { } view ? Viewing(site, record, view) : site with { LeavesViewOpen = true };

        var model = site.Model ?? (uses.Model && site.HasSeaStates && site.View.HasSeaStates ? ModelSettings.Default : null);
        var analysis = new SiteFactsAnalysis(site, model) { Variables = record is null ? [] : [.. uses.VariablesOf(record)] };
        var isByWaves = record is null || uses.ViewsOf(record).All(each => each.View.SectorDirection == Variable.Direction);
        Descriptor[] descriptors = model is null ? [Descriptor] : [Descriptor, ModelFacts.Descriptor];
        return new TaskSettings(site, seed, analysis, descriptors)
        {
            FurtherSettings = [.. SelectionSettings.Of(site.Selection, isByWaves)],
        };
    }

    public override IEnumerable<Row> Rows()
    {
        Quantity[] ofData = Settings.Source switch
        {
            RecordSource => [SeaStates, YearsObserved, HsMean, HsMax, TpMean, TzMean, DirectionMean],
            ScatterSource => [HsMean, HsMax, TpMean, TzMean],
            SampleSource => [Values, YearsObserved],
            _ => [],
        };
        var ofModel = Model is null ? [] : ModelFacts.QuantitiesOf(Model, hasScatter: Settings.Source is ScatterSource);
        Quantity[] ofBoth = Settings.HasSeaStates || Model is not null ? [SeaStateHours] : [];
        return Row.Of([.. ofData, .. ofModel, .. ofBoth]);
    }

    protected override double Seconds(SiteSettings site) =>
        site.Rows * (site.Source is RecordSource { Options.Position: not null } ? SecondsPerRowOfGrid : SecondsPerRow);

    protected override void Estimate(TaskContext sample, Findings findings)
    {
        var site = sample.Site;
        if (AccountOf(site, sample.Cache) is { } account)
        {
            var isSpread = Settings.SpreadSeed is not null;
            findings.Note(account with { Caveats = [.. account.Caveats.Where(caveat => !isSpread || caveat.Code != LadderCode)] });
            DataTables.AddExclusions(account, findings);
        }

        switch (site)
        {
            case RecordSite record:
                OfRecord(record, findings);
                VariableTable.Add(((RecordSource)Settings.Source!).Open(sample.Cache), Variables, findings);
                break;
            case ScatterSite scatter:
                OfScatter(scatter.Diagram, findings);
                break;
            case ListSite list:
                findings.Set(Values, list.Rising.Length);
                findings.Set(YearsObserved, list.Years!.Value);
                break;
        }

        if (site.SeaStateHours is { } hours)
            findings.Set(SeaStateHours, hours);
        DataTables.Add(site, findings);
        if (Model is not null)
            findings.Compute(() => ModelFacts.Add(site, Model, findings));
    }

    /// <summary>The site's sector selects by the direction of the view's variable, as it does in the analyses.</summary>
    private static SiteSettings Viewing(SiteSettings site, RecordSource record, RecordView view) =>
        site.Selection.Sector is not null && record.Variables.DirectionOf(view.Studied) is { } direction
            ? site.Viewing(view.InSectorsOf(direction))
            : site.Viewing(view);

    /// <summary>A warning about a further variable belongs to the analyses that use it, so only its notes stand here.</summary>
    private ReadingAccount? AccountOf(Site site, DataCache cache)
    {
        if (Settings.Source is not RecordSource record)
            return Settings.Source?.Account(cache);

        var view = site.Observations!.Studied.View;
        var all = record.Account(cache, view, Variables);
        var isForAnalyses = !Settings.LeavesViewOpen;
        return isForAnalyses ? all with { Caveats = view.HasSeaStates ? record.Account(cache).Caveats : [] } : all;
    }

    private static void OfRecord(RecordSite site, Findings findings)
    {
        var observations = site.Observations;
        var record = observations.Record;
        findings.Set(SeaStates, observations.Rows.Length);
        findings.Set(YearsObserved, observations.Calendar.YearsObserved);

        var hasHs = !record.Hs.IsEmpty;
        SetOrDrop(findings, HsMean, hasHs, () => Mean(observations, record.Hs.Span));
        SetOrDrop(findings, HsMax, hasHs, () => observations.Rows.IsEmpty ? double.NaN : DataTables.Largest(observations, record.Hs.Span));
        SetOrDrop(findings, TpMean, observations.HasTp, () => Mean(observations, record.Tp.Span));
        SetOrDrop(findings, TzMean, observations.HasTz, () => Mean(observations, record.Tz.Span));
        SetOrDrop(findings, DirectionMean, observations.HasDirection, () => MeanDirection(observations));
        RecordChecks.Add(observations, findings);

        // A selection of a few sea states still has its facts. One that has none, or that misses most of its own, has failed.
        if ((observations.Rows.IsEmpty || site.LacksMostDirections) && site.WhyUnusable() is { } cause)
            findings.Fail(cause);
    }

    /// <summary>Sets a fact of a variable, or removes its row where the record has no such variable.</summary>
    private static void SetOrDrop(Findings findings, Quantity quantity, bool isInRecord, Func<double> fact)
    {
        if (isInRecord)
            findings.SetIfAny(quantity, fact());
        else
            findings.Drop(quantity);
    }

    /// <summary>Over the selected rows that have a value. NaN where none has.</summary>
    private static double Mean(Observations observations, ReadOnlySpan<double> column)
    {
        if (observations.HasAllRows && Scan.CountNumbers(column) == column.Length)
            return Scan.Sum(column) / column.Length;

        var sum = 0.0;
        var count = 0;
        foreach (var row in observations.Rows.Span)
        {
            if (double.IsNaN(column[row]))
                continue;

            sum += column[row];
            count++;
        }

        return sum / count;
    }

    private static double MeanDirection(Observations observations) =>
        Conventions.Bearing(Circular.Mean(MemoryMarshal.ToEnumerable(observations.Rows).Select(observations.DirectionOf)));

    private static void OfScatter(ScatterDiagram scatter, Findings findings)
    {
        var total = scatter.Weights.Sum(row => row.Sum());
        var heights = scatter.HsClasses.Zip(scatter.Weights, (hs, row) => (hs.Centre, Share: row.Sum() / total)).ToList();
        findings.Set(HsMean, heights.Sum(hs => hs.Centre * hs.Share));
        findings.Set(HsMax, heights.FindLast(hs => hs.Share > 0).Centre);

        var periodSum = scatter.Weights.Sum(row => row.Zip(scatter.PeriodClasses, (weight, period) => weight * period.Centre).Sum());
        var isByTp = scatter.Period == PeriodKind.Tp;
        findings.Set(isByTp ? TpMean : TzMean, periodSum / total);
        findings.Drop(isByTp ? TzMean : TpMean);
    }
}
