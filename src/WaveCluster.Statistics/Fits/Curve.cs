namespace WaveCluster.Statistics.Fits;

public enum CurveForm
{
    /// <summary>offset + factor·x^rate</summary>
    Power,

    /// <summary>offset + factor·exp(rate·x)</summary>
    Exponential,
}

/// <summary>How a parameter of one distribution depends on another variable.</summary>
public sealed record Curve(CurveForm Form, double Offset, double Factor, double Rate)
{
    public double At(double x) => Offset + Factor * (Form == CurveForm.Power ? Math.Pow(x, Rate) : Math.Exp(Rate * x));
}
