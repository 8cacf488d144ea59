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
        if (File.Exists(Path.GetFullPath(pattern, folder))) return [pattern];
        var wild = pattern.IndexOfAny(['*', '?']);
        if (wild < 0) return [];

        // The matcher knows only '*', so it finds the candidates and the framework's rule settles '?'.
        var start = pattern[..(pattern.LastIndexOf('/', wild) + 1)];
        var rest = pattern[start.Length..];
        var root = Path.GetFullPath($"{start}.", folder);
        var expression = rest.Replace("**/", "*", StringComparison.Ordinal);
        return
        [
            .. new Matcher(StringComparison.OrdinalIgnoreCase).AddInclude(rest.Replace('?', '*')).GetResultsInFullPath(root)
                .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
                .Where(name => !FileNames.IsHidden(name) && FileSystemName.MatchesSimpleExpression(expression, name, ignoreCase: true))
                .Select(name => start + name).Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>What a shell made of a glob, without the files that <see cref="Expand"/> leaves out, unless they are all.</summary>
    public static IEnumerable<string> WithoutHidden(string[] paths) =>
        paths.All(FileNames.IsHidden) ? paths : paths.Where(path => !FileNames.IsHidden(path));
}
