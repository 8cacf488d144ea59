using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Sites;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>
/// A record whose sum of one response was made in blocks on sea-state workers. Each block is a stretch of the record, and gives its
/// partial sum on a grid of levels. Whatever those cannot answer is summed whole.
/// </summary>
internal sealed class SplitRecord : Climate
{
    /// <summary>What laying out a sea state and summing its term at every level costs, besides the response itself.</summary>
    private const double SecondsPerRow = 2e-7;

    /// <summary>Enough to keep a cluster busy.</summary>
    private const double BlocksWanted = 64;

    private const double ShortestBlockSeconds = 0.03, LongestBlockSeconds = 2;

    /// <summary>A block gives each cell of a map as the index of its level, its Hs, its period and its sum.</summary>
    private const int NumbersPerCell = 4;

    private readonly PlannedSum sum;
    private readonly TaskContext context;
    private readonly Observations observations;
    private readonly ReadOnlyMemory<int> rows;
    private readonly int blockSize;
    private readonly Once<Climate> whole;
    private PartialSums? partialSums;

    private SplitRecord(PlannedSum sum, TaskContext context)
    {
        this.sum = sum;
        this.context = context;
        var record = context.Site.Record;
        observations = record.Observations;
        rows = sum.Without is { } dropped ? record.SummedRows(dropped.Count, dropped.Storms.RuleAt(context.Site)) : record.SummedRows();
        whole = new(() => sum.WholeClimate(context.Site));

        // The blocks are equal, because a short last one would have a curve of few terms.
        var seconds = rows.Length * SecondsEach(sum);
        var blocks = (int)Math.Ceiling(seconds / Math.Clamp(seconds / BlocksWanted, ShortestBlockSeconds, LongestBlockSeconds));
        blockSize = Math.Max(1, Blocks.CountOf(rows.Length, Math.Max(1, blocks)));
    }

    internal override PartialSums? PartialSums => partialSums;

    internal override bool IsQuadrature => false;

    /// <summary>Whether a sum is of one response over a record, and too costly to be made whole.</summary>
    public static bool Pays(PlannedSum sum, TaskContext context) =>
        sum is { Over: Over.Record, Response.Parts.Count: 0 }
        && context.Site.Observations is { } observations
        && context.Blocks.SplitsSumOf(observations.Rows.Length * SecondsEach(sum));

    public static async Task<SplitRecord> SumAsync(PlannedSum sum, TaskContext context)
    {
        var split = new SplitRecord(sum, context);
        var curves = await split.RunBlocksAsync(split.Trace);
        split.partialSums = curves.Count == 0 ? null : PartialSums.Of(curves, sum.Rates);
        return split;
    }

    /// <summary>The shares of the sum at each rate's level, from a second round of blocks. Null where the curves lack a level.</summary>
    public async Task<ContributionMap[]?> MapsAsync(IReadOnlyList<double> rates, PeriodKind kind, double classWidth)
    {
        double[] levels = [.. rates.Select(rate => partialSums?.LevelAt(rate)).OfType<double>()];
        if (levels.Length < rates.Count)
            return null;

        var blocks = await RunBlocksAsync((start, end) => Map(start, end, levels, kind, classWidth));
        var maps = Array.ConvertAll(levels, _ => new ContributionMap(classWidth, classWidth, smooth: false));
        foreach (var cell in blocks.SelectMany(block => block.Chunk(NumbersPerCell)))
        {
            var index = (int)cell[0];
            maps[index].Add(hs: cell[1], period: cell[2], share: cell[3] / rates[index]);
        }

        return maps;
    }

    internal override StateList At(int hsHalvings, int periodHalvings) => whole.Value.At(hsHalvings, periodHalvings);

    private static double SecondsEach(PlannedSum sum) => SecondsPerRow + sum.SecondsPerState;

    private Task<IReadOnlyList<double[]>> RunBlocksAsync(Func<int, int, double[]> run) => context.Blocks.RunAsync(
        Blocks.Over(WorkerKind.SeaState, rows.Length, blockSize, SecondsEach(sum), (start, end, _) => run(start, end)));

    private double[] Trace(int start, int end)
    {
        using var block = BlockOf(rows[start..end].ToArray());
        return block.Trace(sum.Rates);
    }

    private double[] Map(int start, int end, double[] levels, PeriodKind kind, double classWidth)
    {
        var leastHs = levels.Min(level => partialSums!.LeastHs(start / blockSize, level));
        var shown = Array.FindAll(rows[start..end].ToArray(), row => observations.Record.Hs.Span[row] >= leastHs);
        if (shown.Length == 0)
            return [];

        using var block = BlockOf(shown);
        var cells = new List<double>();
        foreach (var (index, level) in levels.Index())
        {
            foreach (var cell in block.MapAt(level, kind, classWidth).Cells)
                cells.AddRange([index, cell.Hs, cell.Period, cell.Share]);
        }

        return [.. cells];
    }

    private SeaStateBlock BlockOf(int[] some) =>
        new(new SeaStates(some.Length, i => observations.Weighted(some[i])), sum.Response, sum.Counting);
}
