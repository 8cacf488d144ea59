using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>A quantity that a file may give a variable as.</summary>
/// <param name="NamedColumn">The column that the user names for it, if any. Null where no option names one.</param>
/// <param name="IsSought">Whether a column is taken for it by its name alone, where the user names none for the variable.</param>
internal sealed record VariableSource(Quantity Quantity, Func<RecordOptions, string?>? NamedColumn = null, bool IsSought = true);

/// <summary>
/// How one variable of a record is read from files. The readers take every variable in <see cref="All"/>, so another needs its line
/// there, and the names by which <see cref="Meaning"/> knows its columns.
/// </summary>
/// <param name="Noun">As it stands in the middle of a sentence of the account.</param>
/// <param name="Cleaner">Null for Hs, which decides whether a row counts at all; see <see cref="HeightCleaner"/>.</param>
/// <param name="Sources">In order of preference.</param>
internal sealed record RecordVariable(Variable Variable, string Noun, IColumnCleaner? Cleaner, params VariableSource[] Sources)
{
    /// <summary>Hs comes first.</summary>
    public static RecordVariable[] All { get; } =
    [
        new(Variable.Hs, "Hs", Cleaner: null, new VariableSource(Quantity.Hs, options => options.Hs)),
        new(
            Variable.Tp,
            "Tp",
            PeriodCleaner.Instance,
            new VariableSource(Quantity.Tp, options => options.Tp),
            new VariableSource(Quantity.PeakFrequency),
            new VariableSource(Quantity.EnergyPeriod, options => options.Te, IsSought: false)),
        new(
            Variable.Tz,
            "Tz",
            PeriodCleaner.Instance,
            new VariableSource(Quantity.Tz, options => options.Tz),
            new VariableSource(Quantity.MeanPeriod, options => options.Tm01, IsSought: false)),
        new(
            Variable.Direction,
            "direction",
            DirectionCleaner.Instance,
            new VariableSource(Quantity.Direction, options => options.Direction)),
    ];

    public static RecordVariable Of(Variable variable) => All.First(each => each.Variable == variable);

    /// <summary>The variable that a column of this quantity fills.</summary>
    public static RecordVariable FilledBy(Quantity quantity) =>
        All.First(each => Array.Exists(each.Sources, source => source.Quantity == quantity));
}
