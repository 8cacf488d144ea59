namespace WaveCluster.Reporting.Report;

/// <summary>Turns the facts and tables of a topic into HTML.</summary>
internal sealed class NumbersWriter(Html html)
{
    public void Write(Topic topic)
    {
        html.Line($"""  <div class="numbers{Class("compact", topic.IsCompact)}{Class("short", topic.IsShort)}">""");
        if (topic.Facts.Count > 0)
            WriteFacts(topic.Facts);
        foreach (var grid in topic.Grids)
            WriteGrid(grid);
        html.Line($"  </div>");
    }

    /// <summary>One more name for a class attribute, or nothing.</summary>
    private static string Class(string name, bool applies) => applies ? $" {name}" : "";

    private void WriteFacts(IReadOnlyList<Fact> facts)
    {
        html.Line($"  <dl>");
        foreach (var fact in facts)
        {
            html.Add($"    <div><dt>{fact.Name}</dt><dd>");
            WriteMarked(fact.Value);
            html.Line($"<small>{fact.Value.Detail}</small></dd></div>");
        }

        html.Line($"  </dl>");
    }

    private void WriteGrid(Grid grid)
    {
        html.Add($"""  <div class="grid{Class("half", grid.IsHalf)}{Class("stressed", grid.StressesFirst)}">""");
        if (grid.Title != "")
            html.Add($"""<p class="title">{grid.Title}</p>""");

        var kind = grid.IsText ? "text" : grid.IsDense ? "dense" : "values";
        html.Add($"""<table class="{kind}">""");
        if (grid.Caption != "")
            html.Add($"<caption>{grid.Caption}</caption>");

        html.Add($"\n    <thead><tr>");
        if (grid.Spans.Count > 0)
            WriteHeadingsInTwoLines(grid);
        else
            WriteHeadings(grid);
        html.Line($"</tr></thead>");

        foreach (var row in grid.Rows)
        {
            html.Add($"    <tr>");
            for (var column = 0; column < row.Count; column++)
                WriteCell(row[column], grid, column);
            html.Line($"</tr>");
        }

        html.Line($"  </table></div>");
    }

    private void WriteHeadings(Grid grid)
    {
        foreach (var heading in grid.Headings)
            html.Add($"""<th scope="col">{heading.Text}<small>{heading.Detail}</small></th>""");
    }

    private void WriteHeadingsInTwoLines(Grid grid)
    {
        foreach (var span in grid.Spans)
        {
            if (span.HasHeadings)
                html.Add($"""<th class="over" colspan="{span.Columns}">{span.Text}</th>""");
            else
                html.Add($"""<th scope="col" rowspan="2">{span.Text}</th>""");
        }

        html.Add($"</tr><tr>");
        foreach (var heading in grid.Headings.Where(heading => heading.Text != ""))
            html.Add($"""<th class="under" scope="col">{heading.Text}</th>""");
    }

    /// <summary>On a phone only a dense table keeps its columns. So the cells of any other carry their headings.</summary>
    private void WriteCell(Cell cell, Grid grid, int column)
    {
        if (grid.IsDense && cell.Text == "" && cell.Marks.Count > 0)
            html.Add($"""<td class="see">""");
        else if (!grid.IsDense && cell.Text != "")
            html.Add($"""<td data-heading="{HeadingOf(grid, column)}">""");
        else
            html.Add($"<td>");

        WriteMarked(cell);
        if (cell.Detail != "")
            html.Add($"<small>{cell.Detail}</small>");
        html.Add($"</td>");
    }

    private static string HeadingOf(Grid grid, int column) => grid.Headings.ElementAtOrDefault(column) switch
    {
        null => "",
        { Detail: "" } heading => heading.Text,
        var heading => $"{heading.Text}, {heading.Detail}",
    };

    private void WriteMarked(Cell cell)
    {
        html.Add($"{cell.Text}");
        foreach (var mark in cell.Marks)
        {
            if (mark.Cause is { } cause)
                html.Add($"""<sup><a href="#cause-{cause}">{mark.Sign}</a></sup>""");
            else
                html.Add($"<sup>{mark.Sign}</sup>");
        }
    }
}
