using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>What a file's words say of its directions.</summary>
/// <param name="From">They say that waves come from there.</param>
/// <param name="To">They say that waves go there.</param>
/// <param name="Hints">They hint at another convention than coming-from, clockwise from true north, and do not settle it.</param>
internal readonly record struct DirectionSense(bool From, bool To, bool Hints)
{
    /// <summary>Whether they speak of angles that do not run clockwise from true north.</summary>
    public bool IsTurned { get; init; }

    /// <summary>"From" wins over "to".</summary>
    public bool IsGoingTo => To && !From;

    public bool IsSilent => this == default;

    public static DirectionSense Of(params IEnumerable<string> texts)
    {
        var from = false;
        var to = false;
        var moves = false;
        var turned = false;
        foreach (var words in texts.Select(ColumnName.WordsOf))
        {
            words.RemoveAll(word => word is "the" or "deg" or "degs" or "degree" or "degrees" or "degt" or "rad");
            for (var i = 0; i < words.Count; i++)
            {
                var before = i > 0 ? words[i - 1] : "";
                var after = i + 1 < words.Count ? words[i + 1] : "";
                from |= SaysFrom(before, words[i], after);
                to |= SaysTo(before, words[i], after);
                moves |= IsMovement(words[i]) || words[i] == "oceanographic";
                turned |= words[i] is "cartesian" or "anticlockwise" or "counterclockwise" or "counter" or "ccw" or "magnetic";
            }
        }

        return new DirectionSense(from, to, turned || (moves && !from && !to)) { IsTurned = turned };
    }

    // "Clockwise from north" says where the angle starts, not where the waves do. "From variance spectral density" says neither.
    private static bool SaysFrom(string before, string word, string after) =>
        word is "coming" or "comingfrom" or "nautical" or "meteorological"
        || (word == "from" && !IsNorth(after) && after is not ("variance" or "spectral" or "spectrum" or "east") && !IsDerived(before));

    // "Relative to north" and "0 to 360" say nothing of where the waves go.
    private static bool SaysTo(string before, string word, string after) => word switch
    {
        "going" or "goingto" => after != "from",
        "towards" or "toward" => IsMovement(before) || !(IsNorth(after) || after == "east"),
        "to" => IsMovement(before) || after is "" or "direction" or "dir" or "which" or "clockwise" or "cw",
        _ => false,
    };

    private static bool IsNorth(string word) => word is "north" or "n" or "true" or "magnetic" or "geographic" or "geographical" or "grid";

    private static bool IsDerived(string word) => word is "derived" or "computed" or "calculated" or "estimated" or "converted";

    private static bool IsMovement(string word) =>
        word.StartsWith("propagat", StringComparison.Ordinal) || word.StartsWith("travel", StringComparison.Ordinal)
        || word is "go" or "goes" or "move" or "moves" or "moving" or "heading";
}
