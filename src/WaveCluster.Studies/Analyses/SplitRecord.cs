using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Studies.Analyses.AllSeaStates;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses;

/// <summary>One long-term sum that an analysis is about to make.</summary>
/// <param name="SecondsPerState">See <see cref="Responses.ResponseSettings.SecondsPerState"/>.</param>
internal sealed record PlannedSum(Over Over, Response Response, double SecondsPerState, Counting Counting, RateRange Rates)
{
    public DroppedStorms? Without { get; init; }

    /// <summary>The sea states for a <see cref="LongTermSum"/> of this response and counting: split into blocks where that pays.</summary>
    public Climate ClimateIn(TaskContext context) => SplitRecord.Of(this, context) ?? WholeClimate(context.Site);

    public Climate WholeClimate(Site site) =>
        Without is null ? site.Climate(Over) : site.Record.ClimateWithout(Without.Count, Without.Rule);
}

/// <summary>
/// A record whose sum of one response was made in blocks on sea-state workers. Each block is a stretch of the record, and gives its
/// partial sum on a grid of levels. Whatever those cannot answer is summed whole.
/// </summary>
internal sealed class SplitRecord : Climate
{
    /// <summary>What laying out a sea state and summing its term at every level costs, besides the response itself.</summary>
    private const double SecondsPerRow = 2e-7;

    private const double BlocksWanted = 64, ShortestBlock = 0.03, LongestBlock = 2;

    private readonly PlannedSum sum;
    private readonly TaskContext context;
    private readonly Observations observations;
    private readonly ReadOnlyMemory<int> rows;
    private readonly double secondsEach;
    private readonly int blockSize;
    private readonly Once<Climate> whole;

    private SplitRecord(PlannedSum sum, TaskContext context, double secondsEach)
    {
        this.sum = sum;
        this.context = context;
        this.secondsEach = secondsEach;
        var record = context.Site.Record;
        observations = record.Observations;
        rows = sum.Without is { } dropped ? record.SummedRows(dropped.Count, dropped.Rule) : record.SummedRows();
        whole = new(() => sum.WholeClimate(context.Site));

        // The blocks are equal, because a short last one would have a curve of few terms.
        var seconds = rows.Length * secondsEach;
        var blocks = (int)Math.Ceiling(seconds / Math.Clamp(seconds / BlocksWanted, ShortestBlock, LongestBlock));
        blockSize = Math.Max(1, Blocks.CountOf(rows.Length, Math.Max(1, blocks)));
        var curves = RunBlocks(Trace);
        PartialSums = curves.Count == 0 ? null : PartialSums.Of(curves, sum.Rates);
    }

    internal override PartialSums? PartialSums { get; }

    internal override bool IsQuadrature => false;

    /// <summary>Null where the sum is not over a record, or is cheap enough to be made whole.</summary>
    public static SplitRecord? Of(PlannedSum sum, TaskContext context)
    {
        var secondsEach = SecondsPerRow + sum.SecondsPerState;
        var isCostly = sum.Over == Over.Record && context.Site.Observations is { } observations
            && context.Blocks.SplitsSumOf(observations.Rows.Length * secondsEach);
        return isCostly ? new SplitRecord(sum, context, secondsEach) : null;
    }

    /// <summary>The shares of the sum at each rate's level, from a second round of blocks; null where the curves lack a level.</summary>
    public ContributionMap[]? MapsAt(IReadOnlyList<double> rates, PeriodKind kind, double classWidth)
    {
        double[] levels = [.. rates.Select(rate => PartialSums?.LevelAt(rate)).OfType<double>()];
        if (levels.Length < rates.Count)
            return null;

        var maps = Array.ConvertAll(levels, _ => new ContributionMap(classWidth, classWidth, smooth: false));
        foreach (var cell in RunBlocks((start, end) => Map(start, end, levels, kind, classWidth)).SelectMany(block => block.Chunk(4)))
        {
            var index = (int)cell[0];
            maps[index].Add(hs: cell[1], period: cell[2], share: cell[3] / rates[index]);
        }

        return maps;
    }

    internal override StateList At(int hsHalvings, int periodHalvings) => whole.Value.At(hsHalvings, periodHalvings);

    private IReadOnlyList<double[]> RunBlocks(Func<int, int, double[]> run) =>
        context.Blocks.Run(Blocks.Over(WorkerKind.SeaState, rows.Length, blockSize, secondsEach, (start, end, _) => run(start, end)));

    private double[] Trace(int start, int end)
    {
        using var block = BlockOf(rows[start..end].ToArray());
        return block.Trace(sum.Rates);
    }

    /// <returns>For each class of each level's map: the level's index, the class's Hs and period, and its sum.</returns>
    private double[] Map(int start, int end, double[] levels, PeriodKind kind, double classWidth)
    {
        var leastHs = levels.Min(level => PartialSums!.LeastHs(start / blockSize, level));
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
