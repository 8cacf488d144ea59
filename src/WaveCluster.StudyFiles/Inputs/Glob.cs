using System.IO.Enumeration;
using Microsoft.Extensions.FileSystemGlobbing;
using WaveCluster.Formats;

namespace WaveCluster.StudyFiles.Inputs;

/// <summary>Expands <c>*</c>, <c>?</c> and <c>**</c> in the same way on every system, whatever the case of the names.</summary>
internal static class Glob
{
    /// <summary>The file of exactly that name, or else those that match, in order and written as the pattern is.</summary>
    /// <param name="folder">The full path from which a relative pattern starts.</param>
    public static List<string> Expand(string pattern, string folder)
    {
        pattern = pattern.Replace('\\', '/');
        if (File.Exists(Path.GetFullPath(pattern, folder)))
            return [pattern];

        var firstWildcard = pattern.IndexOfAny(['*', '?']);
        if (firstWildcard < 0)
            return [];

        // Matcher does not know '?'. It is given '*' in its place, and FileSystemName then drops the names that '?' does not match.
        var start = pattern[..(pattern.LastIndexOf('/', firstWildcard) + 1)];
        var rest = pattern[start.Length..];
        var root = Path.GetFullPath($"{start}.", folder);
        var expression = rest.Replace("**/", "*", StringComparison.Ordinal);
        var matcher = new Matcher(StringComparison.OrdinalIgnoreCase).AddInclude(rest.Replace('?', '*'));
        return matcher.GetResultsInFullPath(root)
            .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
            .Where(name => !FileNames.IsHidden(name) && FileSystemName.MatchesSimpleExpression(expression, name, ignoreCase: true))
            .Select(name => start + name)
            .Order(StringComparer.Ordinal)
            .ToList();
    }

    /// <summary>
    /// Drops the hidden files from the paths to which a shell expanded a glob, as <see cref="Expand"/> does. Where all are hidden, the user
    /// meant them, and they are kept.
    /// </summary>
    public static IEnumerable<string> WithoutHidden(string[] paths) =>
        paths.All(FileNames.IsHidden) ? paths : paths.Where(path => !FileNames.IsHidden(path));
}
