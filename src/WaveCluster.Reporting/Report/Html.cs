using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace WaveCluster.Reporting.Report;

/// <summary>Writes a page. Markup can only be given as an interpolated string, and all that is put into one is escaped.</summary>
internal sealed class Html(TextWriter output)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private TextWriter Output => output;

    public void Add([InterpolatedStringHandlerArgument("")] Markup markup) => markup.End("");

    public void Line([InterpolatedStringHandlerArgument("")] Markup markup) => markup.End("\n");

    /// <summary>Markup that the product made itself, such as a chart, and that is written as it is.</summary>
    internal readonly record struct Trusted(string Markup);

    /// <summary>The compiler turns an interpolated string into calls of this, one for each of its pieces.</summary>
    [InterpolatedStringHandler]
    internal readonly struct Markup
    {
        private readonly TextWriter output;

        public Markup(int literalLength, int formattedCount, Html page) => output = page.Output;

        public void AppendLiteral(string markup) => output.Write(markup);

        public void AppendFormatted(string text) => Encoder.Encode(output, text);

        public void AppendFormatted(int number) => output.Write(number.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(Trusted trusted) => output.Write(trusted.Markup);

        public void End(string ending) => output.Write(ending);
    }
}
