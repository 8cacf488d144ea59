using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>Turns the labels along one axis of a scatter diagram into classes with both limits.</summary>
internal static class ScatterClasses
{
    /// <summary>Limits closer than this differ only by the rounding of arithmetic, which rounding to so many decimals removes.</summary>
    public const double Rounding = 1e-9;
    private const int Decimals = 9;

    /// <summary>Metres or seconds. A class that reaches this far is of no sea.</summary>
    private const double BeyondAnySea = 100;

    /// <summary>A gap between two ranges is only their last digit if it is at most a tenth, and under this share of the width.</summary>
    private const double WidestGap = 0.1001, WidestGapShare = 0.3;

    /// <summary>Widths closer than this count as equal.</summary>
    private const double WidthTolerance = 1e-6;

    /// <summary>The classes in rising order, each with the index of its label.</summary>
    /// <param name="scale">What turns the labels into metres or seconds.</param>
    public static (int Index, ClassInterval Class)[] Of(InputFile file, int line, ClassLabel[] labels, double scale)
    {
        var order = Enumerable.Range(0, labels.Length).OrderBy(i => labels[i].Middle).ToArray();
        var sorted = Array.ConvertAll(order, i => labels[i]);
        var classes = sorted.Any(label => label.IsCentre) ? FromCentres(sorted) : FromRanges(sorted);
        for (var i = 0; i < classes.Length; i++)
        {
            var isPossible = classes[i].Upper > classes[i].Lower && classes[i].Upper * scale < BeyondAnySea;
            var overlaps = i > 0 && (classes[i].Lower < classes[i - 1].Upper - Rounding || sorted[i] == sorted[i - 1]);
            if (!isPossible || overlaps)
            {
                throw file.Fault(
                    line,
                    $"The class at {sorted[i].Middle:0.###} is repeated, overlaps another or is beyond any sea.",
                    "Give one diagram, with each class once and any unit other than metres in its corner.");
            }
        }

        return [.. order.Zip(classes, (index, c) => (index, new ClassInterval(c.Lower * scale, c.Centre * scale, c.Upper * scale)))];
    }

    /// <summary>An open class is as wide as its neighbour. Ranges such as 1.0-1.9, 2.0-2.9 are closed up.</summary>
    private static ClassInterval[] FromRanges(ClassLabel[] labels)
    {
        double Width(int at) => at >= 0 && at < labels.Length ? labels[at].Upper - labels[at].Lower : double.NaN;
        var classes = new ClassInterval[labels.Length];
        foreach (var (i, label) in labels.Index())
        {
            var lower = double.IsNaN(label.Lower) ? Math.Max(0, label.Upper - Width(i + 1)) : label.Lower;
            var upper = double.IsNaN(label.Upper) ? label.Lower + Width(i - 1) : label.Upper;

            // The last class has no gap after it, so it is widened by the gap before it.
            var gapBefore = i > 0 ? lower - labels[i - 1].Upper : 0;
            var gap = i + 1 < labels.Length ? labels[i + 1].Lower - upper : gapBefore;
            if (gap > 0 && gap <= WidestGap && gap < WidestGapShare * (upper - lower))
                upper = Math.Round(upper + gap, Decimals);
            classes[i] = new ClassInterval(lower, (lower + upper) / 2, upper);
        }

        return classes;
    }

    /// <summary>Sets the limits so that each label is the centre of its class. Where that fails, they lie halfway between labels.</summary>
    private static ClassInterval[] FromCentres(ClassLabel[] labels)
    {
        var centres = Array.ConvertAll(labels, label => label.Middle);
        var last = centres.Length - 1;

        // An open class at either end continues the spacing of its two neighbours.
        if (last >= 2 && double.IsNaN(labels[0].Lower))
            centres[0] = Math.Max(labels[0].Upper / 2, 2 * centres[1] - centres[2]);
        if (last >= 2 && double.IsNaN(labels[last].Upper))
            centres[last] = Math.Max(labels[last].Lower, 2 * centres[last - 1] - centres[last - 2]);

        var limits = new double[last + 2];
        limits[0] = last == 0 ? double.NaN : centres[0] - (centres[1] - centres[0]) / 2;
        for (var i = 0; i <= last; i++)
            limits[i + 1] = Math.Round(2 * centres[i] - limits[i], Decimals);

        // Real classes never get narrower along an axis. Where a class was left out, these limits make wide and narrow ones alternate.
        var widths = limits.Zip(limits.Skip(1), (lower, upper) => upper - lower).ToArray();
        if (last > 0 && !widths.Zip(widths.Skip(1)).All(pair => pair.Second >= pair.First - WidthTolerance))
        {
            for (var i = 1; i <= last; i++)
                limits[i] = (centres[i - 1] + centres[i]) / 2;
            limits[last + 1] = 2 * centres[last] - limits[last];
        }

        return [.. centres.Select((centre, i) => new ClassInterval(Math.Max(0, limits[i]), centre, limits[i + 1]))];
    }
}
