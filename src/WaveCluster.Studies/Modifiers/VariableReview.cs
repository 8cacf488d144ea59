using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>
/// Tells of the variables that an analysis takes besides the sea states: how they were read, and whether they are missing for most of
/// the record or of its storms. The site's facts say the same of the waves.
/// </summary>
/// <param name="HasSectors">Whether the analysis or its site selects by direction.</param>
internal sealed record VariableReview(Calculation Inner, bool HasSectors) : Wrapper(Inner)
{
    private const double Most = 0.5;

    public override async Task<Estimator> PrepareAsync(TaskContext context)
    {
        var source = (RecordSource)context.Site.Settings.Source!;
        var view = context.Site.Settings.View;
        var account = context.Cache.Get((source, view), () => Review(source.Open(context.Cache), view, context.Site.Spectrum));
        var estimate = await Inner.PrepareAsync(context);
        return (sample, findings) =>
        {
            findings.Note(account);
            if (HasSectors)
                findings.Note($"Sectors are of {view.SectorDirection.Name}{Subjects.SenseOf(view.SectorDirection)}.");

            return estimate(sample, findings);
        };
    }

    private static ReadingAccount Review(SiteRecord record, RecordView view, Spectrum spectrum)
    {
        var own = record.Read(view).Account;
        var ofWaves = view.HasSeaStates ? record.Read(RecordView.Waves).Account : new ReadingAccount([], []);
        var compared = view.InEveryRow.Union(HasWaves(record) ? [Variable.Hs] : [])
            .Select(variable => new RecordView(variable))
            .Select(alone => new Observations(record.Read(alone).Value, alone, spectrum))
            .ToList();
        var missing = view.InEveryRow.SelectMany(variable => Gaps(record, variable, compared));
        return new ReadingAccount(
            [.. own.Notes.Except(ofWaves.Notes)],
            [.. own.Caveats.Except(ofWaves.Caveats), .. missing, .. PartsReview.Of(record, view)]);
    }

    /// <summary>Waves that cannot be read are no fault of an analysis that does without them.</summary>
    private static bool HasWaves(SiteRecord record)
    {
        try
        {
            return record.Find(Variable.Hs) is not null;
        }
        catch (InputException error) when (error.InnerException is null)
        {
            return false;
        }
    }

    /// <summary>Each of the two warnings is given once: by the reader, or against the first other variable that shows it.</summary>
    private static IEnumerable<Caveat> Gaps(SiteRecord record, Variable variable, List<Observations> compared)
    {
        var (rows, account) = record.Find(variable)!;
        var caveats = new List<Caveat>();
        foreach (var ofOther in compared.Where(each => each.Studied.View.Studied != variable))
        {
            var other = ofOther.Studied.View.Studied;
            var coverage = VariableCoverage.Of(ofOther, rows);
            if (coverage.TimeShare > Most)
                caveats.Add(MostlyMissing(variable, other, coverage));
            else if (other.Kind == VariableKind.Magnitude && coverage.StormsMissed > Most * coverage.Storms)
                caveats.Add(MissingInStorms(variable, other, coverage));
        }

        return caveats.ExceptBy(account.Caveats.Select(caveat => caveat.Code), caveat => caveat.Code);
    }

    private static Caveat MostlyMissing(Variable variable, Variable other, VariableCoverage coverage) => new Caveat(
        "variable_mostly_missing",
        $"{variable.Name} is missing for {100 * coverage.TimeShare:0}% of the time that the record has {other.Name}, and at "
        + $"{coverage.StormsMissed} of the {coverage.Storms} largest peaks of that. The analysis uses only the rest.",
        "See with 'wavecluster inspect' whether the rest has all seasons, or use a record that has more of it.");

    private static Caveat MissingInStorms(Variable variable, Variable other, VariableCoverage coverage) => new Caveat(
        "variable_missing_in_storms",
        $"{variable.Name} is missing at {coverage.StormsMissed} of the {coverage.Storms} largest peaks of {other.Name}, so the analysis "
        + "does not see those storms, and its extremes may be far too mild.",
        "An instrument may fail in storms. Compare a hindcast of the same site.");
}
