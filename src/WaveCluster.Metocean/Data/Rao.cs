using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.Data;

/// <summary>A response amplitude operator: the amplitude of a linear response to a regular wave of unit amplitude.</summary>
/// <param name="Frequencies">Radians a second, rising.</param>
/// <param name="Headings">Degrees in [0, 360), rising, in the source's own convention; empty where it names none.</param>
/// <param name="Amplitudes">One list for each heading, or a single list, with one value for each frequency.</param>
public sealed record Rao(
    IReadOnlyList<double> Frequencies, IReadOnlyList<double> Headings, IReadOnlyList<IReadOnlyList<double>> Amplitudes)
{
    /// <summary>The program whose layout the file has; null for a plain table.</summary>
    internal RaoProgram? Program { get; init; }

    /// <summary>Null where the file states none.</summary>
    internal RaoSymmetry? Symmetry { get; init; }

    /// <summary>Null where the file does not show that it holds a motion.</summary>
    internal MotionUnit? Unit { get; init; }

    /// <summary>The unit of its amplitudes as a header writes it, be it of a motion or not.</summary>
    internal string StatedUnit { get; init; } = "";

    /// <summary>That of its response. Null where the file states none that can be converted.</summary>
    internal ResponseUnit? ResponseUnit => Data.ResponseUnit.OfHeader(Unit?.Symbol ?? StatedUnit);

    /// <summary>The same with every amplitude multiplied. Its units stay those of the file.</summary>
    internal Rao Times(double factor) =>
        factor == 1 ? this : this with { Amplitudes = [.. Amplitudes.Select(curve => curve.Select(each => factor * each).ToArray())] };

    /// <summary>The largest amplitude of any heading, at each frequency.</summary>
    internal double[] LargestAmplitudes() => [.. Enumerable.Range(0, Frequencies.Count).Select(i => Amplitudes.Max(curve => curve[i]))];
}
