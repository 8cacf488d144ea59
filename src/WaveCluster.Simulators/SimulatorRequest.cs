using System.Globalization;
using System.Text;
using WaveCluster.Work;

namespace WaveCluster.Studies.Simulators;

/// <summary>All that one run's result may depend on.</summary>
/// <param name="Simulator">Its name, with "@" and its version where one is stated.</param>
/// <param name="Duration">Seconds.</param>
internal sealed record SimulatorRequest(string Simulator, double Hs, double Tp, double Direction, double Duration, int Seed)
{
    /// <summary>Under which the result is kept. Stored runs are found by it in every release, so it must never change.</summary>
    public ContentHash Key => ContentHash.Of(Encoding.UTF8.GetBytes($"simulator run 1\n{Simulator}\n{ToJson()}"));

    /// <summary>What the program reads on its standard input.</summary>
    public string ToJson() => string.Create(
        CultureInfo.InvariantCulture,
        $$"""{"hs": {{Hs}}, "tp": {{Tp}}, "direction": {{Direction}}, "duration": {{Duration}}, "seed": {{Seed}}}""");
}
