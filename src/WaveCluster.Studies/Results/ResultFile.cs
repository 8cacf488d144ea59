using System.Text;
using WaveCluster.Work;

namespace WaveCluster.Studies.Results;

/// <summary>One file of a result folder.</summary>
/// <param name="Path">Relative, with forward slashes.</param>
internal sealed record ResultFile(string Path, Action<Stream> Write)
{
    /// <summary>A user's name as one harmless part of a path. Different names stay different.</summary>
    public static string SafeName(string name)
    {
        var safe = string.Concat(name.Select((letter, i) =>
            char.IsLetterOrDigit(letter) || letter is '_' or '-' || (letter is ' ' or '.' && i > 0 && i < name.Length - 1)
                ? letter
                : '_').Take(60));
        return safe == name && name.Length > 0 ? name : Marked(safe, name);
    }

    /// <summary>Ends a part of a path with a mark of the name that it stands for.</summary>
    public static string Marked(string part, string name) => $"{part}-{ContentHash.Of(Encoding.UTF8.GetBytes(name)).Hex[..8]}";
}
