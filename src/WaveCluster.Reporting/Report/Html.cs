using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace WaveCluster.Reporting.Report;

/// <summary>Writes a page. Markup can only be given as an interpolated string, and all that is put into one is escaped.</summary>
internal sealed class Html(TextWriter output)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public void Add(Markup markup) => output.Write(markup.Text);

    public void Line(Markup markup)
    {
        Add(markup);
        output.Write('\n');
    }

    /// <summary>Markup that the product made itself, such as a chart, and that is written as it is.</summary>
    internal readonly record struct Trusted(string Markup);

    /// <summary>The compiler turns an interpolated string into calls of this, one for each of its pieces.</summary>
    [InterpolatedStringHandler]
    internal readonly struct Markup(int literalLength, int formattedCount)
    {
        /// <summary>The room that is first made for each value.</summary>
        private const int UsualLength = 16;

        public StringBuilder Text { get; } = new(literalLength + UsualLength * formattedCount);

        public void AppendLiteral(string markup) => Text.Append(markup);

        public void AppendFormatted(string text) => Text.Append(Encoder.Encode(text));

        public void AppendFormatted(int number) => Text.Append(number.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(Trusted trusted) => Text.Append(trusted.Markup);
    }
}
