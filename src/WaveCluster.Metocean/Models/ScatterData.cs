using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>The classes of a scatter diagram.</summary>
/// <param name="spectrum">Converts the diagram's periods where a model asks for the other kind.</param>
public sealed class ScatterData(ScatterDiagram scatter, Spectrum spectrum) : ModelData
{
    public Histogram Hs { get; } =
        new([.. scatter.HsClasses.Zip(scatter.Weights, (hs, row) => new Bin(hs.Lower, hs.Centre, hs.Upper, row.Sum()))]);

    public override IReadOnlyList<PeriodClass> Classes(PeriodKind kind, double width) =>
    [
        .. scatter.HsClasses.Zip(scatter.Weights, (hs, row) => ClassOf(hs.Centre, row, kind)).Where(each => each.Count > 0),
    ];

    private PeriodClass ClassOf(double hs, IReadOnlyList<double> weights, PeriodKind kind)
    {
        double Converted(double period) => spectrum.SeaState(hs, period, scatter.Period, 0).Period(kind);
        Bin[] bins =
        [
            .. scatter.PeriodClasses.Zip(
                weights, (t, weight) => new Bin(Converted(t.Lower), Converted(t.Centre), Converted(t.Upper), weight))
                .Where(bin => bin.Centre > 0),
        ];
        return new PeriodClass(hs, Array.ConvertAll(bins, bin => bin.Centre), new Histogram(bins));
    }
}
