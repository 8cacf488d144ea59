using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;

namespace WaveCluster.Studies.Analyses.Everyday;

/// <summary>A variable over some rows. The mean and the standard deviation of a direction are circular.</summary>
/// <param name="Share">Of the time of all rows that the analysis uses.</param>
internal sealed record Summary(WeightedSample Sample, double Mean, double Sd, double Share)
{
    public static Summary Of(TimeShares rows, Variable variable, double hoursOfWhole)
    {
        var sample = rows.Sample(variable);
        var (mean, sd) = variable.Kind == VariableKind.Direction ? rows.Circular(variable) : (sample.Mean, sample.Sd);
        return new Summary(sample, mean, sd, rows.Hours / hoursOfWhole);
    }
}
