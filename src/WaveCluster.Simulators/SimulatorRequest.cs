using System.Globalization;
using System.Text;
using System.Text.Json;
using WaveCluster.Work;

namespace WaveCluster.Studies.Simulators;

/// <summary>All that one run's result may depend on.</summary>
/// <param name="Simulator">Its name, with "@" and its version where one is stated.</param>
/// <param name="Duration">Seconds.</param>
internal sealed record SimulatorRequest(string Simulator, double Hs, double Tp, double Direction, double Duration, int Seed)
{
    /// <summary>Those that every request has, which no further variable may take.</summary>
    public static IReadOnlyList<string> OwnNames { get; } = ["hs", "tp", "direction", "duration", "seed"];

    /// <summary>The further variables, with finite values. They are written last and sorted by name, whatever their order here.</summary>
    public IReadOnlyList<(string Name, double Value)> Variables { get; init; } = [];

    /// <summary>The key under which the result is stored. Every release finds stored runs by it, so it must never change.</summary>
    public ContentHash Key => ContentHash.Of(Encoding.UTF8.GetBytes($"simulator run 1\n{Simulator}\n{ToJson()}"));

    /// <summary>What the program reads on its standard input.</summary>
    public string ToJson() => string.Create(
        CultureInfo.InvariantCulture,
        $$"""{"hs": {{Hs}}, "tp": {{Tp}}, "direction": {{Direction}}, "duration": {{Duration}}, "seed": {{Seed}}{{FurtherJson()}}}""");

    private string FurtherJson() => string.Concat(Variables.OrderBy(each => each.Name, StringComparer.Ordinal)
        .Select(each => string.Create(CultureInfo.InvariantCulture, $", \"{JsonEncodedText.Encode(each.Name)}\": {each.Value}")));
}
