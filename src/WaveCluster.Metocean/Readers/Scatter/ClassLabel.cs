using System.Text.RegularExpressions;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>The label of a class: a range, or a centre as a range of no width. The open end of "&lt; 1" or "14+" is NaN.</summary>
internal readonly partial record struct ClassLabel(double Lower, double Upper, string Unit = "")
{
    public bool IsCentre => Lower == Upper;

    /// <summary>Puts labels in order.</summary>
    public double Middle =>
        double.IsNaN(Lower) ? Math.BitDecrement(Upper) : double.IsNaN(Upper) ? Math.BitIncrement(Lower) : (Lower + Upper) / 2;

    public static ClassLabel? Parse(string cell)
    {
        if (Numbers.TryParse(cell, out var centre))
            return centre >= 0 ? new ClassLabel(centre, centre) : null;
        if (cell.Length > 60)
            return null;

        // What follows a bar is the class's share of the whole.
        var text = cell.Split('|')[0].Trim();
        var match = Interval().Match(text) is { Success: true } interval ? interval : Range().Match(text);
        if (!match.Success)
            return null;

        double Number(string group) => Numbers.TryParse(match.Groups[group].Value, out var value) ? value : double.NaN;
        var (a, b, unit) = (Number("a"), Number("b"), match.Groups["unit"].Value);
        if (double.IsNaN(a))
            return null;
        return match.Groups["below"].Success ? new ClassLabel(double.NaN, a, unit)
            : match.Groups["above"].Success ? new ClassLabel(a, double.NaN, unit)
            : double.IsNaN(b) ? new ClassLabel(a, a, unit)
            : new ClassLabel(Math.Min(a, b), Math.Max(a, b), unit);
    }

    /// <summary>The classes in rising order, each with the index of its label.</summary>
    public static (int Index, ClassInterval Class)[] Classes(InputFile file, int line, ClassLabel[] labels, double scale)
    {
        var order = Enumerable.Range(0, labels.Length).OrderBy(i => labels[i].Middle).ToArray();
        var sorted = Array.ConvertAll(order, i => labels[i]);
        var classes = sorted.Any(label => label.IsCentre) ? FromCentres(sorted) : FromRanges(sorted);
        for (var i = 0; i < classes.Length; i++)
        {
            if (!(classes[i].Upper > classes[i].Lower && classes[i].Upper * scale < 100)
                || (i > 0 && (classes[i].Lower < classes[i - 1].Upper - 1e-9 || sorted[i] == sorted[i - 1])))
            {
                throw file.Fault(
                    line,
                    $"The class at {sorted[i].Middle:0.###} is repeated, overlaps another or is beyond any sea.",
                    "Give one diagram, with each class once and any unit other than metres in its corner.");
            }
        }

        return [.. order.Zip(classes, (index, c) => (index, new ClassInterval(c.Lower * scale, c.Centre * scale, c.Upper * scale)))];
    }

    // An open class is as wide as its neighbour. Ranges such as 1.0-1.9, 2.0-2.9 are closed up.
    private static ClassInterval[] FromRanges(ClassLabel[] labels) =>
    [
        .. labels.Select((label, i) =>
        {
            double Width(int at) => at >= 0 && at < labels.Length ? labels[at].Upper - labels[at].Lower : double.NaN;
            var lower = double.IsNaN(label.Lower) ? Math.Max(0, label.Upper - Width(i + 1)) : label.Lower;
            var upper = double.IsNaN(label.Upper) ? label.Lower + Width(i - 1) : label.Upper;
            var gap = i + 1 < labels.Length ? labels[i + 1].Lower - upper : i > 0 ? lower - labels[i - 1].Upper : 0;
            if (gap > 0 && gap <= 0.1001 && gap < 0.3 * (upper - lower))
                upper = Math.Round(upper + gap, 9);
            return new ClassInterval(lower, (lower + upper) / 2, upper);
        }),
    ];

    // Limits are set so that each label is the centre of its class where uneven classes allow that, and else halfway between labels.
    private static ClassInterval[] FromCentres(ClassLabel[] labels)
    {
        var centres = Array.ConvertAll(labels, label => label.Middle);
        var last = centres.Length - 1;
        if (last >= 2 && double.IsNaN(labels[0].Lower))
            centres[0] = Math.Max(labels[0].Upper / 2, 2 * centres[1] - centres[2]);
        if (last >= 2 && double.IsNaN(labels[last].Upper))
            centres[last] = Math.Max(labels[last].Lower, 2 * centres[last - 1] - centres[last - 2]);

        var limits = new double[last + 2];
        limits[0] = last == 0 ? double.NaN : centres[0] - (centres[1] - centres[0]) / 2;
        for (var i = 0; i <= last; i++)
            limits[i + 1] = Math.Round(2 * centres[i] - limits[i], 9);

        // A class that was left out would otherwise make wide and narrow classes alternate.
        var widths = limits.Zip(limits.Skip(1), (lower, upper) => upper - lower).ToArray();
        if (last > 0 && !widths.Zip(widths.Skip(1)).All(pair => pair.Second >= pair.First - 1e-6))
        {
            for (var i = 1; i <= last; i++)
                limits[i] = (centres[i - 1] + centres[i]) / 2;
            limits[last + 1] = 2 * centres[last] - limits[last];
        }

        return [.. centres.Select((centre, i) => new ClassInterval(Math.Max(0, limits[i]), centre, limits[i + 1]))];
    }

    [GeneratedRegex(@"^[\[(\]]\s*(?<a>\d+(\.\d*)?)\s*,\s*(?<b>\d+(\.\d*)?)\s*[\])\[]\s*(?<unit>m|cm|ft|s)?$")]
    private static partial Regex Interval();

    [GeneratedRegex(
        @"^[\[(\]]?\s*((hs|tp|tz)\s*=?\s*)?((?<below><=?|≤|under|below)|(?<above>>=?|≥|over|above))?\s*(?<a>\d*[.,]?\d+)\s*(m|s)?"
        + @"(\s*(-|–|—|to|\.\.|;|,\s|_|<=?\s*[a-z]\w*\s*<=?)\s*(?<b>\d*[.,]?\d+))?"
        + @"\s*[\])\[]?\s*(?<unit>m|cm|ft|s|sec)?\s*(?<above>\+|-)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Range();
}
