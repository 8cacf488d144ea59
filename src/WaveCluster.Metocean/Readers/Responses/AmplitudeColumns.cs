using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>The column that holds an RAO's amplitude, or the two that hold its real and imaginary parts.</summary>
/// <param name="Source">Their names, for the account.</param>
internal sealed record AmplitudeColumns(int Column, int? Imaginary, string Source)
{
    public static bool IsAmplitude(ColumnName name) => name.Has("amplitude", "amp", "rao", "modulus", "magnitude", "abs");

    /// <param name="columns">Those that have no other use, all of one mode where the header names modes.</param>
    public static AmplitudeColumns Choose(ColumnName[] columnNames, List<int> columns, RaoRequest request)
    {
        var real = columns.FindAll(i => columnNames[i].Has("real", "re"));
        var imaginary = columns.FindAll(i => columnNames[i].Has("imaginary", "imag", "im"));
        var others = columns.Except(real).Except(imaginary).Where(i => !IsPhase(columnNames[i])).ToList();
        string Name(int column) => Wording.Quote(columnNames[column].Text);
        if (others.Count == 0 && real.Count == 1 && imaginary.Count == 1)
            return new AmplitudeColumns(real[0], imaginary[0], $"{Name(real[0])} and {Name(imaginary[0])}");

        var named = others.Count > 1 ? others.FindAll(i => IsAmplitude(columnNames[i])) : others;
        if (named is not [var only])
        {
            throw request.File.Fault(
                null,
                $"{(others.Count == 0 && real.Count < 2 ? "No" : "More than one")} column holds the amplitude. "
                + $"The file has {ColumnName.List(columnNames)}.",
                "Keep one response in the file or, where columns are named surge to yaw, set `mode` to 1 to 6.");
        }

        if (others.Count > 1)
        {
            request.Account.Warn(
                "rao_column_assumed",
                $"In {request.Name}, {Name(only)} was taken as the amplitude, and "
                + $"{Wording.QuoteAll([.. others.Where(i => i != only).Select(i => columnNames[i].Text)])} passed over.",
                "Check that it is the response, and remove the other columns.");
        }

        return new AmplitudeColumns(only, null, Name(only));
    }

    public double In(TextTable table, Row row) => Imaginary is { } imaginary
        ? double.Hypot(table.Number(row, Column, "real part"), table.Number(row, imaginary, "imaginary part"))
        : table.Number(row, Column, "amplitude");

    private static bool IsPhase(ColumnName name) => name.Has("phase", "pha", "angle", "arg", "lag");
}
