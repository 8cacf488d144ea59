using System.Globalization;
using WaveCluster.Metocean.Sites;
using WaveCluster.StudyFiles.Inputs;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Sweeps;

/// <summary>The steps of an axis that is given by a rule: a range, the files of a glob, a grid's wet points, months or sectors.</summary>
internal static class GeneratedSteps
{
    /// <summary>The share of a step by which a range may pass its end, so that a rounded step still reaches the last value.</summary>
    private const decimal EndTolerance = 1e-9m;

    /// <summary>Writes all 28 places of a decimal, without trailing zeros.</summary>
    private const string AllDecimals = "0.############################";

    /// <summary>The step for the whole year or for all directions. Its value is null, which leaves its key out.</summary>
    private static readonly AxisStep All = new("all", Scalar.Null);

    private static readonly Key<double> From = new("from", Kinds.Between(-1e15, 1e15), "The first value of a range.");
    private static readonly Key<double> To = new("to", Kinds.Between(-1e15, 1e15), "The last value of a range, which is included.");
    private static readonly Key<double> Step = new("step", Kinds.Between(-1e15, 1e15), "The distance between the values of a range.");
    private static readonly Key<InputList> Files = new("files", Kinds.Files, "One step for each file of a glob, as for 'record'.");

    private static readonly Key<string> Months =
        new("months", Kinds.Word("each"), "The whole year and then each month, for the site's 'months'.");

    private static readonly Key<int> Sectors =
        new("sectors", Kinds.Whole(2, 72), "All directions and then so many sectors, the first centred on north, for the site's 'sector'.");

    public static KeyMap<List<AxisStep>> Keys { get; } = new([From, To, Step, Files, .. WetPointSteps.Keys, Months, Sectors], Generate);

    private static List<AxisStep> Generate(Section axis)
    {
        if (axis.Find(Files) is { } files)
            return [.. files.Files.Select(file => new AxisStep(file.Name, new Scalar(file.Name, quoted: true)))];

        if (WetPointSteps.Of(axis) is { } points)
            return points;

        if (axis.Optional(Sectors) is { } count)
            return [All, .. Enumerable.Range(0, count).Select(index => SectorStep(index, count))];

        if (axis.Find(Months) is not null)
            return [All, .. Enumerable.Range(1, 12).Select(Month)];

        return Range(axis);
    }

    /// <summary>Counts in decimal arithmetic, so that 0.1 + 0.2 is 0.3.</summary>
    private static List<AxisStep> Range(Section axis)
    {
        var from = (decimal)axis.Get(From);
        var to = (decimal)axis.Get(To);
        var step = (decimal)axis.Get(Step);
        if (step == 0 || Math.Sign(to - from) == -Math.Sign(step))
            throw axis.Fault(Step, $"A step of {step} never leads from {from} to {to}.", "Change the step or the ends.");

        if ((double)(to - from) / (double)step >= Sweep.MostCases)
            throw axis.Fault(Step, Sweep.TooMany, "Use a larger step.");

        var count = (int)((to - from) / step + EndTolerance) + 1;
        var steps = new List<AxisStep>(count);
        for (var i = 0; i < count; i++)
        {
            var text = (from + i * step).ToString(AllDecimals, CultureInfo.InvariantCulture);
            steps.Add(new AxisStep(text, new Scalar(text, line: axis.LineOf(From))));
        }

        return steps;
    }

    private static AxisStep Month(int month) =>
        new(CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedMonthName(month), Scalar.Of(month));

    private static AxisStep SectorStep(int index, int count)
    {
        var (from, to) = Sector.OneOf(count, index);
        return new AxisStep($"{from:0.##} to {to:0.##}", new Sequence([Scalar.Of(from), Scalar.Of(to)]));
    }
}
