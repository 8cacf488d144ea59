// An example of a simulator: it reads one sea state as JSON, and prints its largest responses by name.
using System.Text.Json;
using WaveCluster.Oscillator;

using var request = JsonDocument.Parse(Console.In.ReadToEnd());
double Read(string name) => request.RootElement.GetProperty(name).GetDouble();

var sea = new RandomSea(Read("hs"), Read("tp"), Read("duration") + MooredBody.SettlingSeconds, (long)Read("seed"));
var windSpeed = request.RootElement.TryGetProperty("wind_speed", out var wind) ? wind.GetDouble() : 0;
var (offset, tension) = MooredBody.LargestResponses(sea, windSpeed);
Console.WriteLine($$"""{"offset": {{offset}}, "tension": {{tension}}}""");
