using WaveCluster.Metocean.LongTerm;

namespace WaveCluster.Metocean.Simulation;

/// <summary>What the runs so far say of the return values: which cells carry them, and where more runs would help most.</summary>
internal sealed class Assessment
{
    /// <summary>A cell with no runs is opened once it carries this share of a return value.</summary>
    public const double OpeningShare = 0.01;

    /// <summary>The half-width of a 90% interval, in standard deviations.</summary>
    private const double Score90 = 1.645;

    /// <summary>A row counts as this many columns of distance, because a response changes far more from one row to the next.</summary>
    private const int ColumnsPerRow = 6;

    /// <summary>Above 0, so that cells with no share in the result still take turns when runs are allocated.</summary>
    private const double LeastVariance = 1e-300;

    /// <summary>A level farther than this many scales above a cell's location owes its share to other cells, not to that tail.</summary>
    private const double LargestReducedLevel = 8;

    private readonly SimulatedSurface surface;
    private readonly RunLog log;

    /// <summary>For each fitted cell, the relative variance that a single run there leaves in the return values.</summary>
    private readonly Dictionary<Cell, double> variances;

    private readonly Dictionary<Cell, double> unopened = [];
    private readonly Dictionary<Cell, double> sharesOfFits = [];
    private readonly Dictionary<Cell, double> sharesOfFailed = [];

    /// <param name="sum">Of the response that the surface gives.</param>
    public Assessment(SimulatedSurface surface, RunLog log, LongTermSum sum, IEnumerable<double> returnPeriods)
    {
        this.surface = surface;
        this.log = log;
        variances = surface.Fits.ToDictionary(fit => fit.Cell, _ => LeastVariance);
        foreach (var years in returnPeriods)
            Add(sum, sum.LevelAt(1 / years));
    }

    /// <summary>See <see cref="CampaignResult.Precision"/>.</summary>
    public double Precision { get; private set; }

    /// <summary>The largest share of a return value that the failed cells carry together.</summary>
    public double FailedShare { get; private set; }

    /// <summary>The largest share of a return value that comes from seas beyond the allowed cells.</summary>
    public double ShareBeyondLimits { get; private set; }

    /// <summary>The cells with no runs that carry a share of a return value, the largest first.</summary>
    public IEnumerable<Cell> Unopened => unopened.OrderByDescending(cell => cell.Value).Select(cell => cell.Key);

    /// <summary>The largest share of a return value that rests on a fitted cell, or that lies in a failed one.</summary>
    public double ShareOf(Cell cell) => sharesOfFits.GetValueOrDefault(cell) + sharesOfFailed.GetValueOrDefault(cell);

    /// <summary>Gives each run in turn to the cell where it lowers Σ variance/runs most.</summary>
    public List<Cell> Allocate(int runs)
    {
        var queue = new PriorityQueue<(Cell Cell, int Runs), double>();
        var chosen = new List<Cell>();
        void Offer(Cell cell, int n) => queue.Enqueue((cell, n), -variances[cell] / n / (n + 1));
        foreach (var cell in variances.Keys) Offer(cell, log.RunsIn(cell));
        while (chosen.Count < runs)
        {
            var (cell, n) = queue.Dequeue();
            chosen.Add(cell);
            Offer(cell, n + 1);
        }

        return chosen;
    }

    /// <summary>The relative variance of a return level that comes from a cell with this share of it, if the cell had one run.</summary>
    private static double RelativeVarianceOfOneRun(CellFit fit, double share, double level)
    {
        // The polynomial is the sampling variance of a Gumbel quantile by L-moments, z scales above the location (Phien 1987).
        var z = fit.Scale > 0 ? Math.Clamp((level - fit.Location) / fit.Scale, 0, LargestReducedLevel) : 0;
        return level == 0 ? 0 : Math.Pow(share * fit.Scale / level, 2) * (1.11 + 0.46 * z + 0.80 * z * z);
    }

    private static void KeepLargest(Dictionary<Cell, double> shares, Cell cell, double share) =>
        shares[cell] = Math.Max(share, shares.GetValueOrDefault(cell));

    private void Add(LongTermSum sum, double level)
    {
        var shares = new Dictionary<Cell, double>();
        var beyond = 0.0;
        sum.VisitShares(level, (sea, share) =>
        {
            Cell.Deposit(shares, sea, share);
            beyond += log.Limits?.IsBeyondCells(sea) == true ? share : 0;
        });
        ShareBeyondLimits = Math.Max(ShareBeyondLimits, beyond);
        FailedShare = Math.Max(FailedShare, log.Failures.Keys.Sum(shares.GetValueOrDefault));
        foreach (var cell in log.Failures.Keys)
            KeepLargest(sharesOfFailed, cell, shares.GetValueOrDefault(cell));

        var borne = OnRunnableCells(shares);
        foreach (var (cell, share) in borne.Where(cell => cell.Value > OpeningShare && !variances.ContainsKey(cell.Key)))
            KeepLargest(unopened, cell, share);

        var variance = 0.0;
        foreach (var near in borne.GroupBy(cell => Nearest(cell.Key)))
        {
            var fit = near.Key;
            var share = near.Sum(cell => cell.Value);
            var ofOneRun = RelativeVarianceOfOneRun(fit, share, level);
            KeepLargest(sharesOfFits, fit.Cell, share);
            variances[fit.Cell] += ofOneRun;
            variance += ofOneRun / fit.Runs;
        }

        Precision = Math.Max(Precision, Score90 * Math.Sqrt(variance));
    }

    /// <summary>A cell that cannot be run is extrapolated from two under it. They take its share, each by its leverage.</summary>
    private Dictionary<Cell, double> OnRunnableCells(Dictionary<Cell, double> shares)
    {
        var borne = new Dictionary<Cell, double>();
        void Bear(Cell cell, double share) => borne[cell] = borne.GetValueOrDefault(cell) + share;
        foreach (var (cell, share) in shares)
        {
            var upper = log.HighestRunnable(cell);
            var leverage = (double)(cell.Row - upper.Row) / MissingCells.BaseRows;
            Bear(upper, share * (1 + leverage));
            if (leverage > 0)
                Bear(log.HighestRunnable(upper.Lowered(MissingCells.BaseRows)), share * leverage);
        }

        return borne;
    }

    private CellFit Nearest(Cell cell) =>
        surface.Fits.MinBy(fit => ColumnsPerRow * Math.Abs(fit.Cell.Row - cell.Row) + Math.Abs(fit.Cell.Column - cell.Column))!;
}
