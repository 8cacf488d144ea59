namespace WaveCluster.Statistics;

/// <summary>Valid input from which no honest number follows: too little data, a degenerate fit, a search that fails.</summary>
/// <param name="message">Plain sentences for the user, with the cause and a remedy.</param>
public sealed class NotComputableException(string message) : Exception(message)
{
    /// <summary>Throws where fewer than <paramref name="least"/> of <paramref name="what"/> are at hand.</summary>
    public static void ThrowIfFewer(int count, int least, string what, string remedy)
    {
        if (count < least) throw new NotComputableException($"Too little data: {count} {what}, and at least {least} are needed. {remedy}");
    }
}
