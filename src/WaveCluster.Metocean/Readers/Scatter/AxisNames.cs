using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>What the corner and the titles of a scatter diagram say of its axes and of the unit of Hs.</summary>
internal sealed class AxisNames
{
    public const string AxesRemedy =
        "State them, as in `axes: {rows: hs, columns: tp}`. The period is tp (peak), tz (zero-crossing), te (energy) or tm01 (mean).";

    /// <summary>A mean period in seconds is at least so many times the mean Hs in metres.</summary>
    private const double PeriodOverHs = 1.5;

    private readonly InputFile file;
    private readonly ScatterGrid grid;

    /// <param name="statedUnit">The user's, which overrides the file's.</param>
    public AxisNames(InputFile file, ScatterGrid grid, string? statedUnit)
    {
        this.file = file;
        this.grid = grid;
        var texts = grid.Captions.Where(text => Mentions(text).Contains(ScatterAxis.Hs)).Prepend(grid.Corner)
            .Concat(grid.Rows.Concat(grid.Columns).Select(label => label.Unit));
        var written = texts.SelectMany(ColumnName.WordsOf).FirstOrDefault(Units.IsOfHeight);
        Unit = statedUnit ?? written ?? "m";
        Metres = HeightCleaner.MetresIn(file, Unit);
    }

    /// <summary>That of Hs.</summary>
    public string Unit { get; }

    /// <summary>The metres in one <see cref="Unit"/>.</summary>
    public double Metres { get; }

    public static Quantity QuantityOf(ScatterAxis axis) => axis switch
    {
        ScatterAxis.Hs => Quantity.Hs,
        ScatterAxis.Tp => Quantity.Tp,
        ScatterAxis.Tz => Quantity.Tz,
        ScatterAxis.Te => Quantity.EnergyPeriod,
        _ => Quantity.MeanPeriod,
    };

    /// <summary>Whether a column's name is that of Hs or of a period that a diagram may be by.</summary>
    public static bool IsAxis(string name) => AxisOf(Meaning.Of(ColumnName.Of(name))?.Quantity) is not null;

    /// <summary>Null for a quantity that is the axis of no diagram.</summary>
    public static ScatterAxis? AxisOf(Quantity? quantity) =>
        Enum.GetValues<ScatterAxis>().Cast<ScatterAxis?>().FirstOrDefault(axis => QuantityOf(axis!.Value) == quantity);

    /// <exception cref="InputException">The diagram leaves them open.</exception>
    public ScatterAxes Axes()
    {
        if (NamedPeriod() is not { } period)
            throw file.Fault(grid.Line, "The diagram does not say which axis is Hs and which period the other is.", AxesRemedy);

        // "Hs/Tp" does not say for certain which runs down the side, but a mean period in seconds far exceeds a mean Hs in metres.
        var corner = Mentions(grid.Corner);
        var rows = grid.MeanOfRows();
        var columns = grid.Transposed().MeanOfRows();
        var bySize = Metres == 1 && Math.Max(rows, columns) > PeriodOverHs * Math.Min(rows, columns);
        if (!bySize && corner.Count == 0)
            throw file.Fault(grid.Line, "The diagram does not say which axis is Hs.", AxesRemedy);
        return (bySize ? rows < columns : corner[0] == ScatterAxis.Hs)
            ? new ScatterAxes(ScatterAxis.Hs, period)
            : new ScatterAxes(period, ScatterAxis.Hs);
    }

    /// <summary>Warns where the study names another period than the diagram does.</summary>
    public void ReviewPeriod(ScatterAxis taken, AccountBuilder account)
    {
        if (NamedPeriod() is not { } named || named == taken)
            return;
        account.Warn(
            "period_mismatch",
            $"The periods were read as {taken}, as the study says, but {file.ShortName()} calls them {named}.",
            $"Write `{named.ToString().ToLowerInvariant()}` under `axes`, unless you know better.");
    }

    /// <summary>The period that the corner names, or else the titles. Null where none is named, or several are.</summary>
    private ScatterAxis? NamedPeriod()
    {
        var corner = Mentions(grid.Corner);
        var all = corner.Count == 2 ? corner : [.. corner.Union(grid.Captions.SelectMany(Mentions))];
        var periods = all.FindAll(axis => axis != ScatterAxis.Hs);

        // A title may mention the energy period beside the diagram's own.
        if (periods.Count > 1 && !corner.Exists(axis => axis is ScatterAxis.Te or ScatterAxis.Tm01))
            periods.RemoveAll(axis => axis is ScatterAxis.Te or ScatterAxis.Tm01);
        else if (periods.Count > 1)
            periods.RemoveAll(axis => !corner.Contains(axis));
        return periods is [var only] ? only : null;
    }

    /// <summary>The axes that a text names, in its own order.</summary>
    private static List<ScatterAxis> Mentions(string text)
    {
        // Tm-10 and Tm-1,0 are names of the energy period, and Tm0,2 is one of Tz.
        var words = ColumnName.WordsOf(text.Replace("-1,0", "10").Replace("m-10", "m10").Replace("m0,1", "m01").Replace("m0,2", "m02"));
        var quantities = words.Select((word, i) => word switch
        {
            "height" or "significant" => Quantity.Hs,
            "peak" => Quantity.Tp,
            "zero" => Quantity.Tz,
            "energy" when words.ElementAtOrDefault(i + 1) is "period" or "periods" => Quantity.EnergyPeriod,
            _ => Meaning.Of(ColumnName.Of(word))?.Quantity,
        });
        return [.. quantities.Select(AxisOf).OfType<ScatterAxis>().Distinct()];
    }
}
