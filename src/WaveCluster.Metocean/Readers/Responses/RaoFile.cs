using WaveCluster.Formats.Tables;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// A file from which RAOs are read. A table is parsed once, so that one with a mode for each of many hot spots costs no more than a file
/// for each. Safe to share between threads.
/// </summary>
internal sealed class RaoFile
{
    /// <summary>A table of no more modes than four bodies have is read whole for each.</summary>
    private const int FewModes = 4 * RaoModes.PerBody;

    private readonly InputFile file;
    private readonly Once<Func<RaoRequest, RaoPoints>> reader;

    public RaoFile(InputFile file)
    {
        this.file = file;
        reader = new(() => RaoFormats.ReaderOf(file) ?? ReaderOf(ComplexCells.LoadAsModuli(file)));
    }

    /// <exception cref="InputException">The file is not an RAO, or leaves open what <paramref name="options"/> do not settle.</exception>
    public Reading<Rao> Read(RaoOptions options)
    {
        var request = new RaoRequest(file, options);
        var rao = RaoGrid.Of(reader.Value(request), request);
        RaoReview.Check(rao, request);
        return request.Account.For(rao);
    }

    private static Func<RaoRequest, RaoPoints> ReaderOf(TextTable table)
    {
        var byMode = new Once<ILookup<int?, Row>>(() => RaoColumns.RowsByMode(table));
        TextTable PartFor(int? mode)
        {
            if (mode is null || byMode.Value.Count <= FewModes || !byMode.Value.Contains(mode))
                return table;

            return table with { Rows = [.. byMode.Value[null].Concat(byMode.Value[mode]).OrderBy(row => row.Line)] };
        }

        return request => ReadTable(PartFor(request.Options.Mode), request);
    }

    private static RaoPoints ReadTable(TextTable table, RaoRequest request)
    {
        table.Sheets.WarnOfOthers(request.File, request.Account, "Put the right sheet first.");
        var points = WamitRao.Read(table, request) ?? RaoMatrix.Read(table, request) ?? RaoColumns.Read(table, request);
        return points with { Source = $"{table.Description}; {points.Source}" };
    }
}
