using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Models;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Analyses.SiteFacts;
using WaveCluster.Studies.Modifiers;

namespace WaveCluster.Studies.Analyses.AllSeaStates;

/// <summary>A return period that was asked for, with its value.</summary>
internal sealed record ReturnValue(double Years, Level Level);

/// <summary>The map of the sea states that give a return value, and a contour to set beside it.</summary>
internal static class ContributionTables
{
    /// <summary>In metres of Hs, and in seconds of period.</summary>
    private const double CellSize = 0.5;

    /// <summary>A cell is marked as important above the first share, and is left out under the second.</summary>
    private const double ImportantShare = 1e-3, LeastShare = 1e-6;

    private const int ContourPoints = 120;

    private static readonly Quantity Important = new("important", "Gives more than 0.1%", Subject.Number);
    private static readonly Quantity Share = Columns.Share with { Label = "Share of the exceedances" };

    private static readonly TableKind ContourTable =
        new("contour", "The IFORM contour of the longest return period", [Columns.ReturnPeriod, Columns.Hs, Columns.Period]);

    private static readonly TableKind MapTable = new(
        "contributions", "The sea states that give each value", [Columns.ReturnPeriod, Columns.Hs, Columns.Period, Share, Important])
    {
        Plots =
        [
            new Plot(
                "contributions",
                "The sea states that give the value",
                $"Cells are {CellSize} m by {CellSize} s.",
                [
                    new(Mark.Tiles, "", Columns.Period, Columns.Hs) { Amount = Share, By = Columns.ReturnPeriod, TileSize = CellSize },
                    .. ScatterTables.RecordBackdrop,
                    new(Mark.Loop, "IFORM contour of", Source.In(ContourTable, Columns.Period), Source.In(ContourTable, Columns.Hs))
                    {
                        By = Source.In(ContourTable, Columns.ReturnPeriod),
                    },
                    new(
                        Mark.Highlights,
                        "Weighted mean",
                        Source.Rows(AllSeaStatesMethod.ContributingPeriod),
                        Source.Rows(AllSeaStatesMethod.ContributingHs))
                    {
                        By = Source.YearsOf(AllSeaStatesMethod.ContributingHs),
                    },
                ])
            {
                Kind = PlotKind.Shares,
            },
        ],
    };

    public static IReadOnlyList<TableKind> All { get; } = [MapTable, ContourTable];

    /// <param name="climate">That of the sum.</param>
    public static Task AddMapsAsync(Findings findings, List<ReturnValue> values, Climate climate, LongTermSum sum, PeriodKind kind) =>
        findings.TableAsync(MapTable, async () =>
        {
            var rates = values.ConvertAll(value => 1 / value.Level.Years);
            var ofBlocks = climate is SplitRecord split ? await split.MapsAsync(rates, kind, CellSize) : null;
            var maps = ofBlocks ?? rates.Select(rate => sum.MapAt(rate, kind, CellSize, CellSize));
            var cells =
                from each in values.Zip(maps, (value, map) => (value.Years, Map: map))
                from cell in each.Map.Cells
                where cell.Share >= LeastShare
                select (each.Years, cell.Hs, cell.Period, cell.Share);
            return ColumnList.Of(cells)
                .Number(Columns.ReturnPeriod, cell => cell.Years)
                .Number(Columns.Hs, cell => cell.Hs)
                .Number(Columns.Period, cell => cell.Period)
                .Number(Share, cell => cell.Share)
                .Flag(Important, cell => cell.Share > ImportantShare);
        });

    /// <summary>Where the sea states that carry the result lie far from this contour, a contour is a poor short cut.</summary>
    public static void AddContour(Findings findings, JointModel model, ReturnValue longest) => findings.Table(
        ContourTable,
        () => ColumnList.Of(Contour.Of(model, ContourKind.Iform, longest.Level.Years).Points(ContourPoints))
            .Number(Columns.ReturnPeriod, _ => longest.Years)
            .Number(Columns.Hs, point => point.Hs)
            .Number(Columns.Period, point => point.Period));
}
