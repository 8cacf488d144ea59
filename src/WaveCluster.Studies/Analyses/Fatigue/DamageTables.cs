using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Fatigue;
using WaveCluster.Metocean.Responses;
using WaveCluster.Results;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Fatigue;

/// <summary>The tables that say where a year's damage comes from.</summary>
internal static class DamageTables
{
    /// <summary>The table of sea states reaches as far as the classes with at least this share of the damage.</summary>
    private const double LeastShare = 1e-5;

    /// <summary>Its figure shows the classes above this share, as that of a long-term sum's contributions marks them.</summary>
    private const double ImportantShare = 1e-3;

    /// <summary>The table of ranges has about so many steps, up to the range that so few cycles of a year exceed.</summary>
    private const int RangeSteps = 100;

    private const double FewestCycles = 0.01;

    private static readonly Quantity Damage = FatigueMethod.DamagePerYear with { Role = Role.Parameter };
    private static readonly Quantity DamagePercent = new("percent", "Share of the damage", Subject.In("%"));
    private static readonly Quantity TimePercent = new("percent_of_time", "Share of the time", Subject.In("%"));
    private static readonly Quantity Important = new("important", "Gives more than 0.1%", Subject.Number);
    private static readonly Quantity HsFrom = Columns.Hs with { Name = "hs_from" }, HsTo = Columns.Hs with { Name = "hs_to" };
    private static readonly Quantity PeriodFrom = Columns.Period with { Name = "period_from" };
    private static readonly Quantity PeriodTo = Columns.Period with { Name = "period_to" };
    private static readonly Quantity Direction = new("direction", "Sector of the waves' direction", Subjects.Direction);
    private static readonly Quantity Heading = new("heading", "Relative heading", Subject.In("deg"));
    private static readonly Quantity Range = new("range", "Stress range", Subject.In(Subject.ResponseUnit));
    private static readonly Quantity CyclesAbove = new("cycles_above", "Cycles a year with a larger range", Subject.Number);

    private static readonly TableKind BySeaState =
        new("damage_by_sea_state", "Damage by Hs and period", [HsFrom, HsTo, PeriodFrom, PeriodTo, Damage, DamagePercent, Important])
        {
            Plots =
            [
                new Plot(
                    "damage-by-sea-state",
                    "Damage by Hs and period",
                    "Per cent of the damage, in the classes with more than 0.1%. A class includes its lower limits.",
                    [
                        new(Mark.Tiles, "", PeriodFrom, HsFrom)
                        {
                            XEnd = PeriodTo,
                            YEnd = HsTo,
                            Amount = DamagePercent,
                            OnlyWhere = Important,
                        },
                    ])
                {
                    Kind = PlotKind.ScatterDiagram,
                },
            ],
        };

    private static readonly TableKind ByDirection =
        ByAngle(Direction, "sector", "Each sector is 30° wide, and is that which the waves come from.");

    private static readonly TableKind ByHeading = ByAngle(Heading, "relative heading", "The headings are as the RAO's file names them.");

    private static readonly TableKind OfRanges = new("stress_ranges", "The long-term distribution of stress ranges", [Range, CyclesAbove])
    {
        Plots =
        [
            new Plot(
                "stress-ranges",
                "The long-term distribution of stress ranges",
                "The ranges include the stress concentration factor.",
                [new(Mark.Line, "", CyclesAbove, Range)])
            {
                Across = AxisStyle.Logarithmic,
                Up = AxisStyle.FromZero,
            },
        ],
    };

    public static IReadOnlyList<TableKind> Kinds { get; } = [BySeaState, ByDirection, ByHeading, OfRanges];

    /// <param name="breakdown">Of a damage above 0.</param>
    public static void Add(Findings findings, DamageBreakdown breakdown, RaoResponse stress)
    {
        var damage = breakdown.ByHeading.Sum();
        var seconds = breakdown.SecondsBySector.Sum();
        findings.Table(BySeaState, () => SeaStatesOf(breakdown, damage));
        if (breakdown.SecondsBySector[Exposure.NoSector] < seconds)
        {
            var sectors = Enumerable.Range(0, Exposure.Sectors).Select(sector =>
                new Angle(360.0 * sector / Exposure.Sectors, breakdown.SecondsBySector[sector] / seconds, breakdown.BySector[sector]));
            findings.Table(ByDirection, () => AnglesOf(Direction, sectors, damage));
        }

        if (stress.AtHeadings.Count > 0)
        {
            var headings = stress.AtHeadings.Zip(breakdown.ByHeading, (at, own) => new Angle(at.Heading.Degrees, at.Heading.Share, own));
            findings.Table(ByHeading, () => AnglesOf(Heading, headings.OrderBy(heading => heading.Degrees), damage));
        }

        findings.Table(OfRanges, () => RangesOf(breakdown.Ranges));
    }

    private static TableKind ByAngle(Quantity angle, string noun, string caption)
    {
        Layer[] layers =
        [
            new(Mark.Points, "", angle, DamagePercent),
            new(Mark.Line, "Damage", angle, DamagePercent),
            new(Mark.Alternative, "Time", angle, TimePercent),
        ];
        var plot = new Plot($"damage-by-{angle.Name}", $"Damage by {noun}", $"{caption} The dashes are the share of the time.", layers)
        {
            Up = AxisStyle.FromZero,
        };
        return new TableKind($"damage_by_{angle.Name}", plot.Title, [angle, Damage, DamagePercent, TimePercent]) { Plots = [plot] };
    }

    private static ColumnList<Angle> AnglesOf(Quantity column, IEnumerable<Angle> angles, double damage) => ColumnList.Of(angles)
        .Number(column, angle => angle.Degrees)
        .Number(Damage, angle => angle.Damage)
        .Number(DamagePercent, angle => 100 * angle.Damage / damage)
        .Number(TimePercent, angle => 100 * angle.ShareOfTime);

    private static ColumnList<Cell> SeaStatesOf(DamageBreakdown breakdown, double damage)
    {
        var classes = breakdown.Classes;
        var cells = (
            from height in classes.Heights.Index()
            from period in classes.Periods.Index()
            select new Cell(height.Item, period.Item, breakdown.ByCell[classes.CellOf(height.Index, period.Index)])).ToList();
        var harmful = cells.FindAll(cell => cell.Damage >= LeastShare * damage);
        var highest = harmful.Max(cell => cell.Hs.Upper);
        var shortest = harmful.Min(cell => cell.Period.Lower);
        var longest = harmful.Max(cell => cell.Period.Upper);
        return ColumnList.Of(cells.Where(cell => cell.Hs.Upper <= highest && cell.Period.Lower >= shortest && cell.Period.Upper <= longest))
            .Number(HsFrom, cell => cell.Hs.Lower)
            .Number(HsTo, cell => cell.Hs.Upper)
            .Number(PeriodFrom, cell => cell.Period.Lower)
            .Number(PeriodTo, cell => cell.Period.Upper)
            .Number(Damage, cell => cell.Damage)
            .Number(DamagePercent, cell => 100 * cell.Damage / damage)
            .Flag(Important, cell => cell.Damage > ImportantShare * damage);
    }

    private static ColumnList<double> RangesOf(RangeDistribution ranges)
    {
        var largest = Roots.OfFalling(ranges.CyclesAbove, FewestCycles, guess: 1, step: 1, floor: 0);
        return ColumnList.Of(ValueClasses.Round(RangeSteps, 0, largest).Limits)
            .Number(Range, range => range)
            .Number(CyclesAbove, ranges.CyclesAbove);
    }

    private readonly record struct Angle(double Degrees, double ShareOfTime, double Damage);

    private readonly record struct Cell(ClassInterval Hs, ClassInterval Period, double Damage);
}
