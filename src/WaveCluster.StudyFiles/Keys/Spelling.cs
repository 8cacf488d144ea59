namespace WaveCluster.StudyFiles.Keys;

/// <summary>
/// Advice on a word that is not known. It suggests another only for a slip of the fingers or a word cut short. Short names and
/// numbers that differ mean different things, as <c>te</c> and <c>tp</c> do, and taking one for the other gives a wrong number.
/// </summary>
internal static class Spelling
{
    /// <summary>A remedy lists at most so many words, so that it stays readable.</summary>
    private const int MostListed = 40;

    /// <summary>Only so many letters of a word are compared, because the cost of a comparison grows with its length.</summary>
    private const int LongestWord = 60;

    /// <summary>The fewest letters that are taken for the start of a known word. Fewer would match too many.</summary>
    private const int LeastForPart = 3;

    /// <summary>The fewest letters in which one slip still shows which word was meant.</summary>
    private const int LeastForOneSlip = 4;

    /// <summary>The fewest letters in which two slips still show which word was meant.</summary>
    private const int LeastForTwoSlips = 7;

    /// <summary>Two slips are allowed only after so many right letters, because two are enough to turn "min" into "max".</summary>
    private const int LeastCommonStart = 2;

    /// <summary>A remedy: the known words that are near, or else all of them.</summary>
    public static string Advice(string word, IEnumerable<string> known)
    {
        var words = known.ToList();
        if (words.Count == 0)
            return "None is defined.";

        var typed = word[..Math.Min(word.Length, LongestWord)].ToLowerInvariant();
        var near = Nearest(words.FindAll(each => IsSlip(typed, each.ToLowerInvariant())), typed);
        if (near.Count == 0)
            near = words.FindAll(each => IsPartOf(typed, each));

        if (near.Count > 0)
            return $"Did you mean {string.Join(" or ", near.Take(MostListed).Select(each => $"'{each}'"))}?";

        var more = words.Count > MostListed ? " and more" : "";
        return $"Known here: {string.Join(", ", words.Take(MostListed))}{more}.";
    }

    private static List<string> Nearest(List<string> words, string typed)
    {
        var distances = words.ConvertAll(each => Distance(typed, each.ToLowerInvariant()));
        return [.. words.Where((_, i) => distances[i] == distances.Min())];
    }

    private static bool IsSlip(string typed, string known)
    {
        if (!typed.Where(char.IsDigit).SequenceEqual(known.Where(char.IsDigit)))
            return false;

        var letters = Math.Min(typed.Length, known.Length + 1);
        var startsAlike = typed.AsSpan().CommonPrefixLength(known) >= LeastCommonStart;
        var slips = letters switch
        {
            >= LeastForTwoSlips when startsAlike => 2,
            >= LeastForOneSlip => 1,
            _ => 0,
        };
        return Math.Abs(typed.Length - known.Length) <= slips && Distance(typed, known) <= slips;
    }

    private static bool IsPartOf(string typed, string known) =>
        typed.Length >= LeastForPart && $"_{known}".Contains($"_{typed}", StringComparison.OrdinalIgnoreCase);

    /// <summary>The fewest letters to add, drop, change or swap with their neighbour.</summary>
    private static int Distance(string from, string to)
    {
        var steps = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    steps[i, j] = i + j;
                    continue;
                }

                var changed = steps[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                var isSwap = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                var addedOrDropped = Math.Min(steps[i - 1, j], steps[i, j - 1]) + 1;
                steps[i, j] = Math.Min(addedOrDropped, changed);
                if (isSwap)
                    steps[i, j] = Math.Min(steps[i, j], steps[i - 2, j - 2] + 1);
            }
        }

        return steps[from.Length, to.Length];
    }
}
