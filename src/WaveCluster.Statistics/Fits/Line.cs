namespace WaveCluster.Statistics.Fits;

/// <summary>A straight line.</summary>
public readonly record struct Line(double Intercept, double Slope)
{
    public double At(double x) => Intercept + Slope * x;

    /// <summary>Regresses y on x. A parameter that is given is held.</summary>
    /// <param name="weights">One for each point, or none for equal weights.</param>
    public static Line Fit(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> weights = default, double? intercept = null,
        double? slope = null)
    {
        double total = 0, sumX = 0, sumY = 0, squares = 0, products = 0;
        for (var i = 0; i < x.Length; i++)
        {
            var weight = weights.IsEmpty ? 1 : weights[i];
            total += weight;
            sumX += weight * x[i];
            sumY += weight * y[i];
        }

        // The line passes through the held intercept, or else through the weighted means.
        var pivotX = intercept is null ? sumX / total : 0;
        var pivotY = intercept ?? sumY / total;
        for (var i = 0; i < x.Length; i++)
        {
            var weighted = (weights.IsEmpty ? 1 : weights[i]) * (x[i] - pivotX);
            squares += weighted * (x[i] - pivotX);
            products += weighted * (y[i] - pivotY);
        }

        var fitted = slope ?? (squares > 0 ? products / squares : 0);
        return new Line(pivotY - fitted * pivotX, fitted);
    }

    public double SquaredError(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> weights = default)
    {
        var sum = 0.0;
        for (var i = 0; i < x.Length; i++) sum += (weights.IsEmpty ? 1 : weights[i]) * (y[i] - At(x[i])) * (y[i] - At(x[i]));
        return sum;
    }
}
