using MathNet.Numerics;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>Ranges under the one that lasts <paramref name="KneeCycles"/> follow this slope.</summary>
internal readonly record struct SecondSlope(double Slope, double KneeCycles);

/// <summary>How many cycles of one stress range a detail lasts: N = 10^LogA / range^Slope. It is continuous at any knee.</summary>
internal sealed record SnCurve(double Slope, double LogA, SecondSlope? Second = null)
{
    private double LnA => LogA * Constants.Ln10;

    /// <summary>The same curve for ranges that must be multiplied by a factor to be in its unit.</summary>
    public SnCurve ForRangesTimes(double factor) => this with { LogA = LogA - Slope * Math.Log10(factor) };

    /// <summary>The range that lasts so many cycles.</summary>
    public double RangeLasting(double cycles) => Second is { } second && cycles > second.KneeCycles
        ? RangeLasting(second.KneeCycles) * Math.Pow(second.KneeCycles / cycles, 1 / second.Slope)
        : Math.Exp((LnA - Math.Log(cycles)) / Slope);

    /// <summary>The mean damage of one cycle whose range exceeds s with the probability exp(−(s/scale)^shape).</summary>
    public double MeanDamage(double scale, double shape)
    {
        var order = 1 + Slope / shape;
        var byFirstSlope = Math.Exp(Slope * Math.Log(scale) - LnA + SpecialFunctions.GammaLn(order));
        if (Second is not { } second)
            return byFirstSlope;

        // Each slope counts only for the ranges on its side of the knee.
        var knee = RangeLasting(second.KneeCycles);
        var reducedKnee = Math.Pow(knee / scale, shape);
        var secondOrder = 1 + second.Slope / shape;
        var bySecondSlope = Math.Exp(second.Slope * Math.Log(scale / knee) + SpecialFunctions.GammaLn(secondOrder)) / second.KneeCycles;
        if (double.IsPositiveInfinity(reducedKnee))
            return bySecondSlope;

        return byFirstSlope * SpecialFunctions.GammaUpperRegularized(order, reducedKnee)
            + bySecondSlope * SpecialFunctions.GammaLowerRegularized(secondOrder, reducedKnee);
    }
}
