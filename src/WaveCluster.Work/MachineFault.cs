namespace WaveCluster.Work;

/// <summary>
/// Tells a fault of the machine from a fault of the study. The same study fails in the same way everywhere, so its fault is a result.
/// A lack of memory or a bad disk says nothing about the study: it is tried again, and is never stored as a result.
/// </summary>
public static class MachineFault
{
    /// <summary>Whether the exception, or any that caused it, is a fault of the machine.</summary>
    public static bool Caused(Exception error) => Find(error) is not null;

    /// <summary>One sentence on the fault, for the user.</summary>
    public static string Describe(Exception error) => Find(error) is OutOfMemoryException
        ? "There is not enough memory. Free some, or use fewer slots."
        : error.Message;

    private static Exception? Find(Exception? error) => error switch
    {
        null => null,

        // This one only says that a file is shorter than its own header claims.
        EndOfStreamException => null,
        OutOfMemoryException or IOException or UnauthorizedAccessException or ContentUnavailableException => error,
        AggregateException several => several.InnerExceptions.Select(Find).FirstOrDefault(found => found is not null),
        _ => Find(error.InnerException),
    };
}
