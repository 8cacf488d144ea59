namespace WaveCluster.Studies.Keys;

internal static class Spelling
{
    /// <summary>A remedy for a word that is not known: the nearest that is, and all of them where none is near.</summary>
    public static string Advice(string word, IEnumerable<string> known)
    {
        var words = known.ToList();
        if (words.Count == 0) return "None is defined.";
        var typed = word[..Math.Min(word.Length, 60)].ToLowerInvariant();
        var nearest = words.MinBy(each =>
            Distance(typed, each) - (typed.Length > 2 && each.Contains(typed, StringComparison.Ordinal) ? each.Length : 0))!;
        var others = Distance(typed, nearest) <= 2 || words.Count is 1 or > 40 ? "" : $" Known here: {string.Join(", ", words)}.";
        return $"Did you mean '{nearest}'?{others}";
    }

    private static int Distance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                (diagonal, row[i]) = (row[i], Math.Min(Math.Min(row[i], row[i - 1]) + 1, diagonal + (letter == to[i - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
