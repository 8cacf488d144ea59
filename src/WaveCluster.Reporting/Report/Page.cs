using WaveCluster.Reporting.Report.Charts;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report;

/// <summary>What the report shows. All of it is plain text, which <see cref="Html"/> escapes, except the figures' SVG.</summary>
/// <param name="Study">As YAML, with its defaults.</param>
/// <param name="Notice">Counts the failures and warnings. Empty where there are none.</param>
internal sealed record Page(string Name, string Summary, string Id, string Version, IReadOnlyList<Part> Parts, string Study, string Notice)
{
    /// <summary>Empty where the study has none.</summary>
    public IReadOnlyList<ProjectItem> Project { get; init; } = [];

    /// <summary>Whether it is laid out as a design basis, whose chapters and tables have numbers.</summary>
    public bool IsBasis { get; init; }
}

/// <summary>A chapter of the page.</summary>
internal sealed record Part(string Id, string Title, IReadOnlyList<Topic> Topics);

/// <summary>A heading and what stands under it, in this order.</summary>
internal sealed record Topic(string Title, string Subtitle = "")
{
    /// <summary>A table with more columns than this is too wide for half of the page.</summary>
    private const int MostCompactColumns = 5;

    /// <summary>So many lines of tables fit on a printed page with their heading, with room to spare.</summary>
    private const int MostShortLines = 16;

    public IReadOnlyList<string> Paragraphs { get; init; } = [];

    /// <summary>Shown as a list.</summary>
    public IReadOnlyList<string> Points { get; init; } = [];

    public IReadOnlyList<Alert> Alerts { get; init; } = [];

    public IReadOnlyList<Fact> Facts { get; init; } = [];

    public IReadOnlyList<Grid> Grids { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool HasNumbers => Facts.Count + Grids.Count > 0;

    public bool IsEmpty => Paragraphs.Count + Points.Count + Alerts.Count + Figures.Count == 0 && !HasNumbers;

    /// <summary>Whether its numbers are narrow enough to take the place that an odd figure leaves free.</summary>
    public bool IsCompact => Grids is [{ IsDense: true } dense]
        ? dense.IsHalf && Figures is [{ IsWide: false }, ..]
        : Figures.Count % 2 == 1 && Grids.Count > 0 && IsShort && !Figures.Any(figure => figure.IsWide)
            && Grids.All(grid => grid.Headings.Count <= MostCompactColumns && !grid.IsDense);

    /// <summary>Whether its tables are to be kept whole on one printed page.</summary>
    public bool IsShort => Grids.Sum(grid => grid.Rows.Count) <= MostShortLines;
}

/// <summary>Failures, or warnings of one code with one remedy.</summary>
internal sealed record Alert(bool IsFailure, IReadOnlyList<Cause> Causes, string Remedy, string Code);

/// <param name="Number">By which values refer to it. Null where none does.</param>
/// <param name="Place">The analyses and cases that it holds for.</param>
internal sealed record Cause(int? Number, string Message, string Place);

internal sealed record Fact(string Name, Cell Value);

/// <summary>A table, in which the first cell of each row names it.</summary>
/// <param name="IsText">Whether the other cells are words, and not numbers.</param>
internal sealed record Grid(
    IReadOnlyList<Cell> Headings, IReadOnlyList<IReadOnlyList<Cell>> Rows, string Caption = "", bool IsText = false)
{
    /// <summary>A dense table with more columns than this needs the whole width of the page.</summary>
    private const int MostHalfColumns = 11;

    /// <summary>Stands over it, with its number. Empty where it has none.</summary>
    public string Title { get; init; } = "";

    /// <summary>A line of headings above the others, each of which spans some columns. Empty where it has only one line.</summary>
    public IReadOnlyList<Span> Spans { get; init; } = [];

    /// <summary>Whether it is a matrix of short numbers, which keeps its columns even on a phone.</summary>
    public bool IsDense { get; init; }

    /// <summary>Whether its first line is the one that counts: the whole record's, or the adopted value.</summary>
    public bool StressesFirst { get; init; }

    public bool IsHalf => IsDense && Headings.Count <= MostHalfColumns;
}

/// <param name="HasHeadings">Whether its columns have headings of their own under it.</param>
internal sealed record Span(string Text, int Columns, bool HasHeadings);

/// <param name="Detail">In smaller print under the text, such as an interval.</param>
internal sealed record Cell(string Text, string Detail = "")
{
    public IReadOnlyList<Footmark> Marks { get; init; } = [];
}

/// <summary>A raised sign after a value, which refers to what is doubtful about it.</summary>
/// <param name="Cause">The number of the cause that it links to. Null where the table's caption explains it.</param>
internal sealed record Footmark(string Sign, int? Cause);

/// <summary>A chart with its caption. It is drawn once, by whichever file needs it first.</summary>
/// <param name="name">Of its file, without folder or extension.</param>
internal sealed class Figure(string name, string title, string caption, Chart chart)
{
    private readonly Lazy<Drawing> drawing = new(() => chart.Draw(title));

    public string Name => name;

    public string Title => title;

    public string Caption => caption.Trim();

    public bool IsWide => chart.IsWide;

    public bool IsEmpty => chart.IsEmpty;

    public int Bytes => chart.Bytes;

    public int Number { get; set; }

    public string Path => $"plots/{Number:00}-{name}.svg";

    public string Svg => drawing.Value.Svg;

    /// <summary>A wide figure laid out for a phone. Null for any other, which is only scaled down.</summary>
    public string? NarrowSvg => drawing.Value.NarrowSvg;
}
