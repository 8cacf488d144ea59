using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace WaveCluster.Studies.Tests.Report;

/// <summary>A report as it lies in a folder. Every plot in it is well-formed, was drawn to its end, and is also on the page.</summary>
internal sealed partial class Written
{
    public Written(byte[] artifact, string folder)
    {
        ResultFolder.Write(artifact, folder);
        Html = File.ReadAllText(Path.Combine(folder, "report.html"));
        var plots = Path.Combine(folder, "plots");
        foreach (var path in (Directory.Exists(plots) ? Directory.GetFiles(plots) : []).Order(StringComparer.Ordinal))
        {
            var svg = File.ReadAllText(path);
            Assert.Contains(svg, Html, StringComparison.Ordinal);

            // OxyPlot draws an exception in place of the plot.
            Assert.DoesNotMatch("[Ee]xception|NaN|Infinity|∞", svg);
            Plots.Add((Path.GetFileNameWithoutExtension(path)[3..], XElement.Parse(svg)));
        }
    }

    public string Html { get; }

    /// <summary>By the names of their files, without the numbers.</summary>
    public List<(string Name, XElement Svg)> Plots { get; } = [];

    /// <summary>What a reader sees outside the plots, with one space between cells.</summary>
    public string Text => TextOf(Marks().Replace(Html, ""));

    /// <summary>The same with the raised signs after values, each in square brackets.</summary>
    public string MarkedText => TextOf(Marks().Replace(Html, "[$1]"));

    public static Written Of(Trial trial) => new(trial.Finished.Artifact, trial.Folder.PathOf("out"));

    public List<string> WordsIn(string plot) =>
        [.. Plots.First(each => each.Name == plot).Svg.Descendants().Where(each => each.Name.LocalName == "text")
            .Select(each => each.Value.Replace("\u200b", "", StringComparison.Ordinal))];

    private static string TextOf(string html) => Spaces().Replace(WebUtility.HtmlDecode(Markup().Replace(html, " ")), " ");

    [GeneratedRegex("<sup>(?:<a [^>]*>)?([^<]*)(?:</a>)?</sup>")]
    private static partial Regex Marks();

    [GeneratedRegex("<figure.*?<figcaption>|<style>.*?</style>|<[^>]*>", RegexOptions.Singleline)]
    private static partial Regex Markup();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
