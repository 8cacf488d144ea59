using System.Globalization;

namespace WaveCluster.Studies.Report;

/// <summary>Numbers as a reader wants them. The files beside the report have every digit.</summary>
internal static class Digits
{
    public const string Missing = "–";

    /// <summary>A result to some significant digits, with its zeros kept. A whole part is never rounded away.</summary>
    public static string Rounded(double value, int digits = 3)
    {
        if (!double.IsFinite(value)) return Missing;
        if (value == 0) return "0";
        var scientific = value.ToString($"e{digits - 1}", CultureInfo.InvariantCulture).Split('e');
        var power = int.Parse(scientific[1], CultureInfo.InvariantCulture);
        var text = power is < -4 or > 8
            ? $"{scientific[0]}×{PowerOfTen(power)}"
            : value.ToString($"N{Math.Max(0, digits - 1 - power)}", CultureInfo.InvariantCulture);
        return text.Replace('-', '−');
    }

    /// <summary>A count, a setting or a tick: no more digits than it has.</summary>
    public static string Exact(double value)
    {
        if (value == 0 || Math.Abs(value) is >= 0.99e-3 and < 0.99e7)
        {
            return (value + 0.0).ToString("#,0.########", CultureInfo.InvariantCulture).Replace('-', '−');
        }

        if (!double.IsFinite(value)) return Missing;
        var scientific = value.ToString("0.#######e0", CultureInfo.InvariantCulture).Split('e');
        var power = PowerOfTen(int.Parse(scientific[1], CultureInfo.InvariantCulture));
        return scientific[0] == "1" ? power : $"{scientific[0].Replace('-', '−')}×{power}";
    }

    public static string Years(double years) => years == 1 ? "1 year" : $"{Exact(years)} years";

    private static string PowerOfTen(int power) =>
        $"10{string.Concat(power.ToString(CultureInfo.InvariantCulture).Select(digit => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']))}";
}
