using System.Globalization;
using System.Text.RegularExpressions;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>Finds the calendar year of each value in a list of maxima.</summary>
internal static partial class SampleYears
{
    /// <summary>
    /// From the column that is named as a year. Failing that, from the first in which every row has a year, a season such as
    /// <c>1987/88</c>, or a date. Null where there is none.
    /// </summary>
    /// <param name="ofValues">The column of the values themselves.</param>
    public static double[]? Find(ColumnName[] names, List<Row> rows, int ofValues)
    {
        var candidates =
            from column in Enumerable.Range(0, names.Length)
            where column != ofValues
            orderby names[column].Key is "year" or "yr" or "yyyy" descending
            select rows.Select(row => YearIn(row[column])).ToArray();
        return candidates.FirstOrDefault(years => Array.TrueForAll(years, SampleReader.IsYear));
    }

    /// <summary>NaN where the cell has none.</summary>
    private static double YearIn(string cell) => Year().Match(cell.Trim()) is { Success: true } match
        ? double.Parse(match.Groups["year"].ValueSpan, CultureInfo.InvariantCulture)
        : double.NaN;

    /// <summary>Four digits: alone, at the start of a compact date, before a separator, or after a day and a month.</summary>
    [GeneratedRegex(
        @"^(?<year>[0-9]{4})([.,]0*$|$|[0-9]{4}([0-9]{2}){0,3}$|[-/–]|\.[0-9]{1,2}\.)|^[0-9]{1,2}[-/. ]\w{1,9}[-/. ](?<year>[0-9]{4})\b")]
    private static partial Regex Year();
}
