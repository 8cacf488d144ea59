using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Metocean.Windows;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>A record must have a period that is limited. A view of sea states takes only the periods that there are.</summary>
internal sealed record PeriodDemand(Variable Period) : RecordDemand(LimitsKey.Key)
{
    public override (string Cause, string Remedy)? WhyUnmet(SiteRecord record, SeaRecord rows) =>
        rows.Table.Has(Period) ? null : record.WhyLacking(RecordView.Waves.Needing(Period));
}

/// <summary>A record cannot show a window that is shorter than its step.</summary>
internal sealed record StepDemand(double WindowHours) : RecordDemand(WindowsMethod.Hours)
{
    /// <summary>A step of 10 or 20 minutes has no exact decimal, so a window may fall short of it by this share.</summary>
    private const double Rounding = 0.005;

    public override (string Cause, string Remedy)? WhyUnmet(SiteRecord record, SeaRecord rows) => WhyUnmet(new RecordClock(rows));

    /// <summary>Null where the window is long enough.</summary>
    public (string Cause, string Remedy)? WhyUnmet(RecordClock clock)
    {
        var step = clock.UsualStepHours;
        return WindowHours >= step * (1 - Rounding) ? null : (
            $"A window of {WindowHours:G6} h is shorter than the record's step of {step:G4} h, so the record cannot show it.",
            $"Set 'hours' to {step:G4} or more, or use a record with a shorter step.");
    }
}
