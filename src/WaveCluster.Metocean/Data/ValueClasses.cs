using System.Globalization;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Data;

/// <summary>Classes of a variable that follow each other with no gap. Each includes its lower limit, and not its upper one.</summary>
internal sealed class ValueClasses
{
    /// <summary>More than any table can show, and few enough that a matrix of them stays small.</summary>
    public const int Most = 1000;

    /// <summary>Widths that a reader finds natural are these, times a power of ten.</summary>
    private static readonly double[] RoundWidths = [1, 2, 5, 10];

    private readonly double[] limits;

    private ValueClasses(double[] limits) => this.limits = limits;

    public int Count => limits.Length - 1;

    /// <summary>Rising. There is one more than there are classes.</summary>
    public IReadOnlyList<double> Limits => limits;

    /// <summary>Those classes of a width, counted from 0, that a range of values reaches into.</summary>
    /// <exception cref="NotComputableException">They would be more than <see cref="Most"/>.</exception>
    public static ValueClasses OfWidth(double width, double least, double largest)
    {
        double NumberOf(double value) => Math.Floor(WithoutLitter(value / width));
        var first = NumberOf(least);
        var count = NumberOf(largest) - first + 1;
        if (!(count <= Most))
        {
            throw new NotComputableException(
                $"Values from {least:G4} to {largest:G4} fill {count:N0} classes of width {width:G4}, and the limit is {Most:N0}. "
                + "Use wider classes.");
        }

        return new ValueClasses([.. Enumerable.Range(0, (int)count + 1).Select(step => WithoutLitter((first + step) * width))]);
    }

    /// <summary>About so many classes or fewer, of a round width.</summary>
    public static ValueClasses Round(int count, double least, double largest) =>
        OfWidth(RoundWidth((largest - least) / count), least, largest);

    /// <summary>Classes between stated limits. Values beyond them get a class at that end, which reaches to a round number.</summary>
    /// <param name="stated">One or more.</param>
    public static ValueClasses Between(IEnumerable<double> stated, double least, double largest)
    {
        var limits = stated.Distinct().Order().ToList();
        var spanning = Round(count: 10, least, largest).limits;
        if (least < limits[0])
            limits.Insert(0, spanning[0]);
        if (largest >= limits[^1])
            limits.Add(spanning[^1]);

        return new ValueClasses([.. limits]);
    }

    /// <summary>Rounds away what arithmetic leaves in the last digits, so that three classes of 0.1 end at exactly 0.3.</summary>
    public static double WithoutLitter(double value) =>
        double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0;

    public double Lower(int index) => limits[index];

    public double Upper(int index) => limits[index + 1];

    public double Centre(int index) => WithoutLitter((Lower(index) + Upper(index)) / 2);

    /// <summary>A value beyond the classes counts in the nearest.</summary>
    public int IndexOf(double value)
    {
        var found = Array.BinarySearch(limits, value);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Count - 1);
    }

    private static double RoundWidth(double least)
    {
        if (!(least > 0))
            return 1;

        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return WithoutLitter(power * RoundWidths.FirstOrDefault(width => width * power >= least, RoundWidths[^1]));
    }
}
