namespace WaveCluster.Reporting.Report.Charts;

internal static class Runs
{
    /// <summary>The first and last index of each unbroken run of those from 0 to <paramref name="count"/> that pass a test.</summary>
    public static IEnumerable<(int First, int Last)> Of(int count, Func<int, bool> test)
    {
        int? first = null;
        for (var index = 0; index <= count; index++)
        {
            if (index < count && test(index))
            {
                first ??= index;
            }
            else if (first is not null)
            {
                yield return (first.Value, index - 1);
                first = null;
            }
        }
    }
}
