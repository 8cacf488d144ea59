using WaveCluster.Metocean;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Results;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Responses;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>The table that sets an RAO, as one sea state meets it, over the spectrum of that sea state.</summary>
internal static class RaoTable
{
    /// <summary>An RAO is drawn from this frequency in rad/s, up to <see cref="PeakFrequenciesDrawn"/> times the spectrum's peak.</summary>
    private const double LowestFrequencyDrawn = 0.02;

    private const double PeakFrequenciesDrawn = 4;
    private const int FrequenciesDrawn = 200;

    private static readonly Quantity Frequency = new("frequency", "Frequency", Subject.In("rad/s"));
    private static readonly Quantity Amplitude = new("amplitude", "RAO amplitude", Subject.In($"{Subject.ResponseUnit}/m"));
    private static readonly Quantity WaveSpectrum = new("wave_spectrum", "Wave spectrum", Subject.In("m²·s/rad"));

    public static TableKind Kind { get; } = new("rao", "The RAO and the design spectrum", [Frequency, Amplitude, WaveSpectrum])
    {
        Plots =
        [
            new Plot(
                "rao",
                "The RAO over the design spectrum",
                "",
                [
                    new(Mark.Area, "Wave spectrum", Frequency, WaveSpectrum),
                    new(Mark.Line, "RAO (right axis)", Frequency, Amplitude) { IsOnRight = true },
                ])
            {
                Across = AxisStyle.FromZero,
                Up = AxisStyle.FromZero,
            },
        ],
    };

    /// <param name="whichSea">A sentence that says why this sea state is shown.</param>
    public static void Add(Findings findings, RaoSettings settings, TaskContext context, SeaState sea, string whichSea) =>
        findings.Table(Kind, () =>
        {
            var rao = settings.Gaussian(context);
            var spectrum = context.Site.Spectrum;
            var (first, second) = spectrum.SystemsOf(sea);
            var shortestPeak = second.HasWaves ? Math.Min(first.Tp, second.Tp) : first.Tp;
            var even = Interpolation.Spaced(LowestFrequencyDrawn, PeakFrequenciesDrawn * 2 * Math.PI / shortestPeak, FrequenciesDrawn);
            var table = ColumnList.Of(even.Union(rao.Frequencies.Where(frequency => frequency < even[^1])).Order())
                .Number(Frequency, frequency => frequency)
                .Number(Amplitude, rao.AmplitudeIn(sea))
                .Number(WaveSpectrum, frequency => spectrum.Density(sea, frequency));
            table.Caption = $"{whichSea} {HeadingInWords(rao, spectrum, sea)}".TrimEnd();
            return table;
        });

    /// <summary>Empty for an RAO that is the same at every heading.</summary>
    private static string HeadingInWords(RaoResponse rao, Spectrum spectrum, SeaState sea)
    {
        if (rao.Heading is not { } heading)
            return "";

        string At(double direction) => double.IsNaN(heading.Of(direction)) ? "the worst heading" : $"heading {heading.Of(direction):0.#}°";

        var (windSea, swell) = spectrum.SystemsOf(sea);
        var where = heading.Shares.Count > 0 ? $"the weighted root mean square of {heading.Shares.Count} headings"
            : spectrum.Kind == SpectrumKind.WindSeaAndSwell && heading.Bow is not null
                ? $"that of {At(windSea.Direction)} in the wind sea and of {At(swell.Direction)} in the swell"
            : $"that of {At(sea.Direction)}";
        return heading.Spreading is { } power ? $"The RAO is {where}, with spreading of power {power:0.#}." : $"The RAO is {where}.";
    }
}
