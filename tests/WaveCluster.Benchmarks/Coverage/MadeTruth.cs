using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies;

namespace WaveCluster.Benchmarks;

/// <summary>A response with Weibull peaks, as a study writes it and as code.</summary>
internal sealed record MadeResponse(string Name, string Formula, double Shape, Func<double, double, double> Scale)
{
    public string Yaml => $"{Name}: {{type: formula, distribution: weibull_peaks, scale: '{Formula}', shape: {Shape}}}";
}

/// <summary>The true 100-year values of the made climate, counted in a very long record without the product's own storm code.</summary>
internal sealed class MadeTruth
{
    public const int Years = Stretches * YearsInStretch;

    /// <summary>The site's ratio of Tz to Tp.</summary>
    public const double TzOverTp = 0.78;

    private const int Stretches = 10, YearsInStretch = 5000;
    private const int Exceedances = Years / 100;
    private const long SeparationSteps = 48 / MadeRecord.StepHours;

    /// <summary>A sea state adds nothing to a response's 100-year value under this share of its largest scale in 100 years.</summary>
    private const double NegligibleScale = 0.4;

    private readonly Largest whole = new();
    private readonly Largest[] months = [.. Enumerable.Range(0, 12).Select(_ => new Largest())];
    private readonly Dictionary<int, Largest[]> sectors;
    private readonly Dictionary<MadeResponse, Storms> responses;

    public MadeTruth(IReadOnlyList<MadeResponse> ofResponses, IReadOnlyList<int> sectorCounts)
    {
        var pilot = MadeRecord.Seas(years: 100, seed: -1).ToList();
        sectors = sectorCounts.ToDictionary(count => count, count => Enumerable.Range(0, count).Select(_ => new Largest()).ToArray());
        Storms StormsOf(MadeResponse response) => new(NegligibleScale * pilot.Max(sea => response.Scale(sea.Hs, sea.Tp)));
        responses = ofResponses.ToDictionary(response => response, StormsOf);
        var step = 0L;
        foreach (var sea in Enumerable.Range(2, Stretches).SelectMany(seed => MadeRecord.Seas(YearsInStretch, -seed)))
        {
            step++;
            whole.Add(step, sea.Hs);
            months[sea.Time.Month - 1].Add(step, sea.Hs);
            foreach (var (count, ofCount) in sectors)
                ofCount[(int)(sea.Direction * count / 360.0 + 0.5) % count].Add(step, sea.Hs);
            foreach (var (response, storms) in responses)
                storms.Add(step, response.Scale(sea.Hs, sea.Tp), peaks: MadeRecord.StepHours * 3600 / (TzOverTp * sea.Tp));
        }
    }

    public double Hs => whole.Level;

    public double HsInMonth(int month) => months[month - 1].Level;

    public double HsInSector(int count, int index) => sectors[count][index].Level;

    public double Of(MadeResponse response) => responses[response].Level(response.Shape);

    /// <summary>Keeps the largest peaks of a series that are more than two days apart.</summary>
    private sealed class Largest
    {
        private readonly PriorityQueue<double, double> kept = new();
        private long peakStep;
        private double peak;

        public double Level => kept.Peek();

        public void Add(long step, double value)
        {
            if (step - peakStep > SeparationSteps)
            {
                if (kept.Count < Exceedances)
                    kept.Enqueue(peak, peak);
                else
                    kept.EnqueueDequeue(peak, peak);
                peak = 0;
            }

            if (value <= peak)
                return;

            peak = value;
            peakStep = step;
        }
    }

    /// <summary>Keeps the sea states in which a response matters, storm by storm.</summary>
    private sealed class Storms(double leastScale)
    {
        private readonly List<List<(double Scale, double Peaks)>> storms = [];
        private long lastStep = long.MinValue / 2;

        public void Add(long step, double scale, double peaks)
        {
            if (scale < leastScale)
                return;

            if (step - lastStep > SeparationSteps)
                storms.Add([]);
            storms[^1].Add((scale, peaks));
            lastStep = step;
        }

        public double Level(double shape)
        {
            double Passing(double level) =>
                storms.Sum(storm => 1 - Math.Exp(-storm.Sum(sea => sea.Peaks * Math.Exp(-Math.Pow(level / sea.Scale, shape)))));
            return Roots.OfFalling(Passing, Exceedances, guess: 8 * leastScale, step: leastScale, floor: 0, tolerance: 1e-5);
        }
    }
}
