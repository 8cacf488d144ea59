using System.Globalization;
using System.Text;

namespace WaveCluster.Testing;

/// <summary>The stress RAOs of made hot spots, at 19 headings.</summary>
internal static class MadeRao
{
    private const int Frequencies = 60;

    public static IReadOnlyList<int> Headings { get; } = [.. Enumerable.Range(0, 19).Select(step => 10 * step)];

    /// <summary>A damped oscillator, whose period, damping and worst heading differ from one hot spot to the next.</summary>
    public static string Csv(int spot)
    {
        var natural = Math.Tau / (5 + spot % 97 / 8.0);
        var damping = 0.04 + spot % 7 / 50.0;
        var worstHeading = 17.0 * spot;
        var text = new StringBuilder("# A made oscillator. It is no real structure.\nheading (deg),omega (rad/s),amplitude (MPa/m)\n");
        foreach (var heading in Headings)
        {
            var gain = 4 + 3 * double.CosPi((heading - worstHeading) / 90);
            for (var step = 1; step <= Frequencies; step++)
            {
                var frequency = 0.05 * step;
                var ratio = frequency / natural;
                var amplitude = gain / double.Hypot(1 - ratio * ratio, 2 * damping * ratio);
                text.Append(CultureInfo.InvariantCulture, $"{heading},{frequency:0.00},{amplitude:G5}\n");
            }
        }

        return text.ToString();
    }
}
