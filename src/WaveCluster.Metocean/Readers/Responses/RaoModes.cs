using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>The six motions of a rigid body. Modes count from 1, and those of a second body from 7.</summary>
internal static class RaoModes
{
    public const int PerBody = 6;

    /// <summary>The last of the translations.</summary>
    public const int Heave = 3;

    public static readonly string[] Names = ["surge", "sway", "heave", "roll", "pitch", "yaw"];

    public static IReadOnlyList<int> All { get; } = [.. Enumerable.Range(1, PerBody)];

    /// <summary>From 1 to 6.</summary>
    public static int WithinBody(int mode) => (mode - 1) % PerBody + 1;

    /// <summary>From 0.</summary>
    public static int BodyOf(int mode) => (mode - 1) / PerBody;

    public static string NameOf(int mode) => Names[WithinBody(mode) - 1];

    public static bool IsRotation(int mode) => WithinBody(mode) > Heave;

    /// <summary>The mode that a text names; null where it names none, or several.</summary>
    public static int? NamedIn(string text)
    {
        var words = ColumnName.WordsOf(text);
        return All.Where(mode => words.Contains(NameOf(mode))).ToList() is [var only] ? only : null;
    }

    /// <summary>A mode as the account gives it, with the unit of its amplitudes.</summary>
    public static string Describe(int mode, MotionUnit unit) => $"mode {mode} ({NameOf(mode)}, {unit.Symbol})";
}
