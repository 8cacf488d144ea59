namespace WaveCluster.Studies.Analyses;

/// <summary>The works that several methods cite.</summary>
internal static class Literature
{
    public const string Yao = "Yao (2014), Uncertainties in Predicted Extreme Wave Induced Platform Response";
    public const string Coles = "Coles (2001), An Introduction to Statistical Modeling of Extreme Values";
    public const string Mackay = "Mackay and de Hauteclocque (2023), Model-free environmental contours in higher dimensions";
    public const string Dnv = "DNV-RP-C205, section 3";
}
