using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Makes a speed or a direction of the east and north components of wind or current.</summary>
internal static class Components
{
    /// <summary>Adds a row for each time that has both components. A flow that stands still has no direction.</summary>
    /// <param name="east">In rising order of time, as is <paramref name="north"/>.</param>
    /// <param name="target">The series of the flow's speed or of its direction.</param>
    public static void AddTo(Series target, Series east, Series north, Flow flow)
    {
        var isSpeed = target.Variable.Kind != VariableKind.Direction;
        var other = 0;
        for (var row = 0; row < east.Count; row++)
        {
            while (other < north.Count && north.Times[other] < east.Times[row])
                other++;
            if (other == north.Count || north.Times[other] != east.Times[row])
                continue;

            var u = east.Leading[row];
            var v = north.Leading[other];
            var added = target.Add(east.Times[row]);
            target.Leading[added] = isSpeed ? Math.Sqrt(u * u + v * v) : DirectionOf(u, v, flow);
        }
    }

    private static double DirectionOf(double east, double north, Flow flow)
    {
        if (east == 0 && north == 0)
            return double.NaN;

        var towards = 180 * double.Atan2Pi(east, north);
        return Conventions.Bearing(flow.GoesTo ? towards : towards + 180);
    }
}
