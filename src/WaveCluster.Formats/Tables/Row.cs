namespace WaveCluster.Formats.Tables;

/// <summary>A copy of a row, which stays valid when its reader moves on.</summary>
/// <param name="Line">From 1.</param>
/// <param name="Text">The whole line.</param>
internal sealed record Row(int Line, string[] Cells, bool IsComment, string Text)
{
    /// <summary>Empty past the end of the row.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}
