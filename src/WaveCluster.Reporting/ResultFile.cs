using System.Text;
using WaveCluster.Work;

namespace WaveCluster.Reporting;

/// <summary>One file of a result folder.</summary>
/// <param name="Path">Relative, with forward slashes.</param>
internal sealed record ResultFile(string Path, Action<Stream> Write)
{
    private const int LongestName = 60;

    /// <summary>So many digits of a name's hash tell it from the other names of a study.</summary>
    private const int MarkDigits = 8;

    /// <summary>A user's name as one harmless part of a path. Different names stay different.</summary>
    public static string SafeName(string name)
    {
        bool IsSafe(char letter, int index) =>
            char.IsLetterOrDigit(letter) || letter is '_' or '-' || (letter is ' ' or '.' && index > 0 && index < name.Length - 1);

        var safe = string.Concat(name.Select((letter, index) => IsSafe(letter, index) ? letter : '_').Take(LongestName));
        return safe == name && name.Length > 0 ? name : Marked(safe, name);
    }

    /// <summary>Ends a part of a path with a mark of the name that it stands for.</summary>
    public static string Marked(string part, string name) => $"{part}-{ContentHash.Of(Encoding.UTF8.GetBytes(name)).Hex[..MarkDigits]}";
}
