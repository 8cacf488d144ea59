using WaveCluster.Studies.Report.Charts;

namespace WaveCluster.Studies.Report;

/// <summary>What the template shows. All of it is plain text, which the template escapes, except <see cref="Figure.Svg"/>.</summary>
/// <param name="Study">As YAML, with its defaults.</param>
internal sealed record Page(string Name, string Summary, string Id, string Version, IReadOnlyList<Part> Parts, string Study, string Notice);

/// <summary>A chapter of the page.</summary>
internal sealed record Part(string Id, string Title, IReadOnlyList<Topic> Topics);

/// <summary>A heading and what stands under it, in this order.</summary>
internal sealed record Topic(string Title, string Subtitle = "")
{
    public IReadOnlyList<string> Paragraphs { get; init; } = [];

    public IReadOnlyList<Alert> Alerts { get; init; } = [];

    public IReadOnlyList<Fact> Facts { get; init; } = [];

    public IReadOnlyList<Grid> Grids { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether its numbers are narrow enough to take the place that an odd figure leaves free.</summary>
    public bool IsCompact => Figures.Count % 2 == 1 && Grids.Count > 0 && !Figures.Any(figure => figure.IsWide)
        && Grids.All(grid => grid.Headings.Count <= 5);
}

internal sealed record Alert(bool IsFailure, string Place, string Message, string Remedy, string Code);

internal sealed record Fact(string Name, Cell Value);

/// <summary>A table, in which the first cell of each row names it.</summary>
/// <param name="IsText">Whether the other cells are words, and not numbers.</param>
internal sealed record Grid(
    IReadOnlyList<Cell> Headings, IReadOnlyList<IReadOnlyList<Cell>> Rows, string Caption = "", bool IsText = false);

/// <param name="Detail">In smaller print under the text, such as an interval.</param>
internal sealed record Cell(string Text, string Detail = "");

/// <summary>A chart with its caption. It is drawn once, by whichever file needs it first.</summary>
/// <param name="name">Of its file, without folder or extension.</param>
internal sealed class Figure(string name, string title, string caption, Chart chart)
{
    private readonly Lazy<string> svg = new(() => chart.ToSvg(title));

    public string Name => name;

    public string Title => title;

    public string Caption => caption;

    public bool IsWide => chart.IsWide;

    public bool IsEmpty => chart.IsEmpty;

    public int Bytes => chart.Bytes;

    public int Number { get; set; }

    public string Path => $"plots/{Number:00}-{name}.svg";

    public string Svg => svg.Value;
}
