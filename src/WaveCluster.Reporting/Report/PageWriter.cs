using WaveCluster.Work;

namespace WaveCluster.Reporting.Report;

/// <summary>Turns a <see cref="Page"/> into HTML, for the styles in <c>report.css</c>.</summary>
internal sealed class PageWriter(Html html)
{
    private readonly NumbersWriter numbers = new(html);

    public void Write(Page page)
    {
        WriteHead(page);
        if (page.IsBasis)
            html.Line($"""<body class="basis">""");
        else
            html.Line($"<body>");

        WriteHeader(page);
        html.Line($"<main>");
        foreach (var part in page.Parts)
            WritePart(part);

        html.Line($"""
            <h3>The study <small>with its defaults filled in</small></h3>
            <pre>{page.Study}</pre>
            </main>
            """);
        html.Add($"<footer>Study {page.Id} · WaveCluster {page.Version} · ");
        html.Line($"""
            results.csv has every digit, and plots/ has each figure under its number.</footer>
            </body>
            </html>
            """);
    }

    private void WriteHead(Page page)
    {
        var style = new Html.Trusted(EmbeddedText.Read(typeof(PageWriter), "report.css"));
        html.Line($$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{{page.Name}}</title>
            <style>
            {{style}}@page { @bottom-left { content: "WaveCluster study {{page.Id}}"; } }
            </style>
            </head>
            """);
    }

    private void WriteHeader(Page page)
    {
        html.Line($"""
            <header>
            <p class="product">WaveCluster {(page.IsBasis ? "design basis" : "report")}</p>
            <h1>{page.Name}</h1>
            """);
        if (page.Project.Count > 0)
            WriteProject(page);
        if (page.Summary != "")
            html.Line($"<p>{page.Summary}</p>");
        if (page.Notice != "")
            WriteNotice(page);

        html.Add($"<nav>");
        foreach (var part in page.Parts)
            html.Add($"""<a href="#{part.Id}">{part.Title}</a> """);
        html.Line($"</nav>");
        html.Line($"</header>");
    }

    private void WriteProject(Page page)
    {
        html.Line($"""<dl class="project">""");
        foreach (var item in page.Project)
        {
            if (item.Text == "")
                html.Line($"  <div><dt>{item.Label}</dt><dd><i>not stated</i></dd></div>");
            else
                html.Line($"  <div><dt>{item.Label}</dt><dd>{item.Text}</dd></div>");
        }

        html.Line($"</dl>");
    }

    private void WriteNotice(Page page)
    {
        if (page.IsBasis)
        {
            html.Add($"""<p class="notice failure"><strong>Not yet fit for design.</strong> """);
            html.Line($"""Settle <a href="#warnings">{page.Notice}</a> first.</p>""");
        }
        else
        {
            html.Add($"""<p class="notice">This study has <a href="#warnings">{page.Notice}</a>, """);
            html.Line($"to be read before its values are used.</p>");
        }
    }

    private void WritePart(Part part)
    {
        html.Line($"""<section id="{part.Id}">""");
        html.Line($"<h2>{part.Title}</h2>");
        foreach (var topic in part.Topics)
            WriteTopic(topic);
        html.Line($"</section>");
    }

    private void WriteTopic(Topic topic)
    {
        html.Line($"<article>");
        if (topic.Title != "")
            html.Line($"  <h3>{topic.Title} <small>{topic.Subtitle}</small></h3>");
        foreach (var paragraph in topic.Paragraphs)
            html.Line($"  <p>{paragraph}</p>");
        if (topic.Points.Count > 0)
            WritePoints(topic.Points);
        foreach (var alert in topic.Alerts)
            WriteAlert(alert);

        html.Line($"""  <div class="figures">""");
        if (topic.HasNumbers)
            numbers.Write(topic);
        foreach (var figure in topic.Figures)
            WriteFigure(figure);
        html.Line($"  </div>");

        foreach (var note in topic.Notes.Where(note => note != ""))
            html.Line($"""  <p class="note">{note}</p>""");
        html.Line($"</article>");
    }

    private void WritePoints(IReadOnlyList<string> points)
    {
        html.Add($"  <ul>");
        foreach (var point in points)
            html.Add($"<li>{point}</li>");
        html.Line($"</ul>");
    }

    private void WriteAlert(Alert alert)
    {
        html.Line($"""  <div class="{(alert.IsFailure ? "alert failure" : "alert")}">""");
        foreach (var cause in alert.Causes)
        {
            var message = alert.IsFailure ? $"Failed: {cause.Message}" : cause.Message;
            if (cause.Number is { } number)
            {
                html.Line($"""    <p id="cause-{number}">""");
                html.Line($"      <strong>{number}. {message}</strong>");
            }
            else
            {
                html.Line($"    <p>");
                html.Line($"      <strong>{message}</strong>");
            }

            html.Line($"      <small>{cause.Place}</small>");
            html.Line($"    </p>");
        }

        if (!alert.IsFailure)
            html.Line($"    <p>{alert.Remedy} <code>{alert.Code}</code></p>");
        html.Line($"  </div>");
    }

    private void WriteFigure(Figure figure)
    {
        if (figure.IsWide)
            html.Line($"""  <figure class="wide">""");
        else
            html.Line($"  <figure>");

        html.Line($"    <div>{new Html.Trusted(figure.Svg)}</div>");
        if (figure.NarrowSvg is { } narrow)
            html.Line($"""    <div class="narrow">{new Html.Trusted(narrow)}</div>""");
        html.Line($"    <figcaption><strong>Figure {figure.Number}. {figure.Title}.</strong> {figure.Caption}</figcaption>");
        html.Line($"  </figure>");
    }
}
