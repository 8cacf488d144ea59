using System.Globalization;
using System.Text;
using WaveCluster.Work;

namespace WaveCluster.Studies.Simulators;

/// <summary>All that one run's result may depend on.</summary>
/// <param name="Simulator">Its name, with "@" and its version where one is stated.</param>
/// <param name="Duration">Seconds.</param>
internal sealed record SimulatorRequest(string Simulator, double Hs, double Tp, double Direction, double Duration, int Seed)
{
    /// <summary>The key under which the result is stored. Every release finds stored runs by it, so it must never change.</summary>
    public ContentHash Key => ContentHash.Of(Encoding.UTF8.GetBytes($"simulator run 1\n{Simulator}\n{ToJson()}"));

    /// <summary>What the program reads on its standard input.</summary>
    public string ToJson() => string.Create(
        CultureInfo.InvariantCulture,
        $$"""{"hs": {{Hs}}, "tp": {{Tp}}, "direction": {{Direction}}, "duration": {{Duration}}, "seed": {{Seed}}}""");
}
