using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>Brings one file's Hs to metres, and tells its missing codes from values that no sea has.</summary>
internal sealed class HeightCleaner
{
    /// <summary>Metres. Well above the highest Hs measured, about 20 m, and below the code 99 in feet.</summary>
    public const double Highest = 30;

    public const string OtherVariablesRemedy =
        "If it is no wave height, name it under `site.variables`, as in `level: {column: NAME, unit: m}`, and study that `variable`.";

    /// <summary>Metres. In a smaller unit than this, the code 999 or 9999 could be a real height.</summary>
    private const double SmallUnit = 0.2;

    /// <summary>Metres. 999 cm is a height where the row before has at least this, and a code anywhere else.</summary>
    private const double StormBefore = 7;

    /// <summary>The unit must be wrong where more than one height is too high for every so many that are possible.</summary>
    private const int PossiblePerTooHigh = 20;

    private readonly InputFile file;
    private readonly ColumnName columnName;
    private readonly bool isNamedAsHeight;
    private readonly string? unit;
    private readonly double metres;

    public HeightCleaner(InputFile file, ColumnName columnName, RecordOptions options)
    {
        this.file = file;
        this.columnName = columnName;
        isNamedAsHeight = options.Hs is null || Meaning.Of(columnName)?.Quantity == Quantity.Hs;
        unit = options.HsUnit ?? UnitIn(columnName);
        metres = unit is null ? 1 : MetresIn(file, unit);
    }

    /// <summary>For the account.</summary>
    public string Description => unit is null ? "taken as m" : metres == 1 ? "m" : $"{unit}, converted to m";

    /// <exception cref="InputException">It is no unit of length.</exception>
    public static double MetresIn(InputFile file, string unit) => Units.MetresIn(unit)
        ?? throw file.Fault(null, $"{Wording.Quote(unit)} is not a unit of height.", "Set `hs_unit` to m, cm, mm or ft.");

    /// <summary>Converts the values, with NaN for each missing code. Impossible ones stay, since a flag may yet explain them.</summary>
    public void ToMetres(Span<double> values)
    {
        if (metres == 1 && Scan.CountWithin(values, 0, Highest) == Scan.CountNumbers(values) && !MissingCodes.HasDeleted(values))
            return;

        var previous = 0.0;
        foreach (ref var value in values)
        {
            var height = metres == 1 ? value : Units.Convert(value, metres);
            var isCode = metres < SmallUnit && height is 9.99 or 9.999 && previous < StormBefore;
            var isPossible = height is >= 0 and <= Highest && !isCode;
            var isMissing = MissingCodes.IsDeleted(value) || (!isPossible && MissingCodes.IsUsual(value));
            previous = isPossible ? height : previous;
            value = isMissing ? double.NaN : height;
        }
    }

    /// <summary>Rejects the heights under 0 or above <see cref="Highest"/>.</summary>
    /// <exception cref="InputException">So many are too high that the unit must be wrong.</exception>
    public void RejectImpossible(Span<double> heights, Losses losses)
    {
        var possible = Scan.CountWithin(heights, 0, Highest);
        losses.Kept += possible;
        if (possible == heights.Length)
            return;

        var tooHigh = 0;
        var example = 0.0;
        foreach (ref var height in heights)
        {
            if (height is not (>= 0 and <= Highest) && double.IsFinite(height))
            {
                if (height > 0 && tooHigh == 0)
                    example = height / metres;
                tooHigh += height > 0 ? 1 : 0;
                losses.Add(file, columnName, height / metres);
                height = Series.Rejected;
            }
        }

        // A column that the user chose may be another variable, with many large values of its own.
        if (tooHigh > 1 && tooHigh > (isNamedAsHeight ? possible / PossiblePerTooHigh : possible))
        {
            throw file.Fault(
                null,
                $"{tooHigh:N0} values of {Wording.Quote(columnName.Text)}, such as {example:G10}, would be an Hs above {Highest} m.",
                "State the unit, as in `columns: {hs_unit: cm}`, or the code for no value, as in `columns: {missing: [88]}`. "
                + OtherVariablesRemedy);
        }
    }

    /// <summary>Warns where metres were assumed, and the file has words that may mean another unit.</summary>
    /// <param name="remarks">The lines above the file's data.</param>
    public void ReviewUnit(IEnumerable<string> remarks, AccountBuilder account)
    {
        if (unit is not null)
            return;

        // Brackets may hold another name of the height, and no unit at all.
        var bracketed = ColumnName.Of(columnName.Unit);
        var isAside = columnName.Unit is "" or "1" || bracketed.Has("significant", "total", "combined", "spectral", "swell")
            || Meaning.Of(bracketed) is not null;
        var clue = isAside ? remarks.FirstOrDefault(NamesAnotherUnit) : columnName.Unit;
        if (clue is null)
            return;
        account.Warn(
            "unit_assumed",
            $"{Wording.Quote(columnName.Text)} was read as metres, although {file.ShortName()} says {Wording.Quote(clue)}.",
            "Check that it is a wave height, and state its unit, as in `columns: {hs_unit: ft}`.");
    }

    private static bool NamesAnotherUnit(string remark)
    {
        var words = ColumnName.WordsOf(remark);
        return words.Exists(word => word is "hs" or "hm0" or "height" or "heights" or "unit" or "units")
            && words.Exists(word => word is not ("in" or "mm") && Units.MetresIn(word) < 1);
    }

    private static string? UnitIn(ColumnName columnName)
    {
        if (Units.MetresIn(columnName.Unit) is not null)
            return columnName.Unit;

        // In "m/s" or "m x 10", the metre is only a part of the unit.
        var ofUnit = ColumnName.WordsOf(columnName.Unit);
        if (columnName.Unit.Contains('/') || ofUnit.Exists(word => word == "s" || Numbers.IsNumber(word.TrimStart('x'))))
            ofUnit.Clear();
        return ofUnit.Concat(columnName.Words).FirstOrDefault(Units.IsOfHeight);
    }
}
