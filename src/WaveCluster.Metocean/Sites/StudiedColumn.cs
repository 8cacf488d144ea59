using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Sites;

/// <summary>The variable that a view studies, with a value in each row of the view's record.</summary>
internal sealed class StudiedColumn
{
    private readonly ReadOnlyMemory<double> directions;

    public StudiedColumn(SeaRecord record, RecordView view)
    {
        var table = record.Table;
        var asRead = table[view.Studied];
        View = view;
        Values = view.IsOfLowerTail ? Array.ConvertAll(asRead.ToArray(), value => 0 - value) : asRead;
        directions = table[view.SectorDirection];
    }

    public RecordView View { get; }

    /// <summary>Negated where the lower tail is studied, so that the extremes are always the largest.</summary>
    public ReadOnlyMemory<double> Values { get; }

    public double this[int row] => Values.Span[row];

    /// <summary>That which puts the row into a sector. NaN where it has none.</summary>
    public double DirectionOf(int row) => directions.IsEmpty ? double.NaN : directions.Span[row];

    /// <summary>Whether a height or a speed is 0 in the row, so that it rightly has no direction.</summary>
    public bool IsStill(int row) => View.Studied.Kind == VariableKind.Magnitude && this[row] == 0;
}
