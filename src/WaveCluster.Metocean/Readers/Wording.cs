namespace WaveCluster.Metocean.Readers;

/// <summary>How an account spells shares and lists.</summary>
internal static class Wording
{
    public static string Percent(double share) => share switch
    {
        < 0.001 => "under 0.1%",
        < 0.1 => $"{100 * share:0.#}%",
        _ => $"{100 * share:0}%",
    };

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> items, int most) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {items.Count - most:N0} more" : "");
}
