using System.Text;
using System.Text.RegularExpressions;
using WaveCluster.Metocean.Readers;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace WaveCluster.StudyFiles.Yaml;

/// <summary>Reads YAML into nodes, with anchors and merge keys resolved, within the stated limits.</summary>
internal sealed partial class YamlReader
{
    public const int LargestBytes = 8 << 20, DeepestNesting = 32, MostValues = 2_000_000;

    /// <summary>Of all keys and values, with each alias counted as what it stands for.</summary>
    public const int MostCharacters = 32_000_000;

    public const string BackslashRemedy = "Write a Windows path with forward slashes, or in single quotes.";

    private readonly Dictionary<AnchorName, (Node Node, int Size, int Characters, int Depth)> anchors = [];
    private readonly Parser parser;
    private readonly string file;
    private int values, characters, deepest, line = 1;

    private YamlReader(string file, string text) => (this.file, parser) = (file, new Parser(new StringReader(text)));

    /// <exception cref="InputException">The file is not YAML, or is past a limit.</exception>
    public static Node Read(string file, byte[] bytes)
    {
        var text = Decode(bytes);
        if (text.Contains('\u00A0', StringComparison.Ordinal)) text = PastedSpaces().Replace(text, spaces => new string(' ', spaces.Length));
        RefuseDeepBrackets(file, text);
        var reader = new YamlReader(file, text);
        try
        {
            return reader.Document();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var (at, cause) = error is YamlException yaml
                ? ((int)yaml.Start.Line, yaml.Message)
                : (reader.line, "a bracket or quote is left open");

            var faultyLine = text.Split('\n').ElementAtOrDefault(at - 1) ?? "";
            if (cause.Contains("quoted scalar", StringComparison.Ordinal) && BackslashInQuotes().IsMatch(faultyLine))
            {
                throw new InputException(file, at, "Between double quotes, a backslash starts a special character.", BackslashRemedy);
            }

            // The scanner reports a tab at the start of the value before it.
            if (cause.Contains("tab", StringComparison.Ordinal))
            {
                at += Math.Max(0, Array.FindIndex(text.Split('\n')[(at - 1)..], each => each.TrimStart(' ').StartsWith('\t')));
            }

            throw new InputException(
                file,
                at,
                $"This is not valid YAML: {cause.TrimEnd('.')}.",
                "Indent with spaces, close every bracket, and quote text that holds ': ' or '#'.");
        }
    }

    /// <summary>Text from a web page or a word processor has no-break spaces where YAML needs plain ones.</summary>
    [GeneratedRegex(@"(?<=^|[:,\n-])[ \u00A0]+")]
    private static partial Regex PastedSpaces();

    [GeneratedRegex(@"""[^""]*\\")]
    private static partial Regex BackslashInQuotes();

    private static string Decode(byte[] bytes)
    {
        try
        {
            using var reader = new StreamReader(new MemoryStream(bytes), new UTF8Encoding(false, throwOnInvalidBytes: true));
            return reader.ReadToEnd().TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException)
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
        }
    }

    // The scanner takes quadratic time over open brackets before the parser sees the first of them.
    private static void RefuseDeepBrackets(string file, string text)
    {
        var depth = 0;
        for (var i = 0; i < text.Length; i++)
        {
            depth = Math.Max(0, depth + text[i] switch { '[' or '{' => 1, ']' or '}' => -1, _ => 0 });
            if (depth > 30 * DeepestNesting) throw TooDeep(file, 1 + text.AsSpan(0, i).Count('\n'));
        }
    }

    private static InputException TooDeep(string file, int line) =>
        new(
            file,
            line,
            $"Values are nested more than {DeepestNesting} deep, which is the limit.",
            "Close the brackets, or flatten the file.");

    private Node Document()
    {
        parser.Consume<StreamStart>();
        Node? document = null;
        while (parser.TryConsume<DocumentStart>(out _))
        {
            var next = Next(1);
            parser.Consume<DocumentEnd>();
            if (next is Scalar { IsNull: true }) continue;
            document = document is null
                ? next
                : throw new InputException(file, next.Line, "A second document starts here.", "Keep one study in a file.");
        }

        return document ?? throw new InputException(file, 1, "The file is empty.", "Run 'wavecluster init' for a study to start from.");
    }

    private Node Next(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            line = (int)alias.Start.Line;
            if (!anchors.TryGetValue(alias.Value, out var known))
            {
                throw new InputException(file, line, $"'*{alias.Value}' names no earlier anchor.", "Quote a value that starts with '*'.");
            }

            Count(known.Size, depth + known.Depth);
            CountText(known.Characters);
            return known.Node;
        }

        var (start, valuesBefore, deepestBefore) = (parser.Consume<NodeEvent>(), values, deepest);
        (line, deepest) = ((int)start.Start.Line, 0);
        var charactersBefore = characters;
        Count(1, depth);
        CountText((start as ScalarEvent)?.Value.Length ?? 0);
        Node node = start switch
        {
            ScalarEvent scalar => new Scalar(scalar.Value, scalar.Style != ScalarStyle.Plain, line),
            SequenceStart => Items(depth, line),
            _ => Entries(depth, line),
        };
        if (!start.Anchor.IsEmpty) anchors[start.Anchor] = (node, values - valuesBefore, characters - charactersBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private void Count(int size, int depth)
    {
        if ((deepest = Math.Max(deepest, depth)) > DeepestNesting) throw TooDeep(file, line);
        if ((values += size) <= MostValues) return;
        throw new InputException(
            file, line, $"The file holds more than {MostValues:N0} values, which is the limit.", "Use ranges in the sweep.");
    }

    private void CountText(int length)
    {
        characters += length;
        if (characters <= MostCharacters) return;
        throw new InputException(
            file,
            line,
            $"With its aliases written out, the file holds more than {MostCharacters:N0} characters, which is the limit.",
            "Repeat less text.");
    }

    private Sequence Items(int depth, int start)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _)) items.Add(Next(depth + 1));
        return new Sequence(items, start);
    }

    private Mapping Entries(int depth, int start)
    {
        var (entries, merged, lines) = (new List<Entry>(), new List<Entry>(), new Dictionary<string, int>());
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Next(depth + 1) as Scalar ?? throw new InputException(file, line, "A key is a list or a map.", "Use a plain name.");
            var value = Next(depth + 1);
            if (key.Text == "<<")
            {
                merged.AddRange((value is Sequence several ? several.Items : [value]).SelectMany(each => (each as Mapping)?.Entries
                    ?? throw new InputException(file, key.Line, "Only maps can be merged with '<<'.", "Name an anchored map.")));
                continue;
            }

            if (!lines.TryAdd(key.Text, key.Line))
            {
                throw new InputException(
                    file, key.Line, $"The key '{key.Text}' already stands on line {lines[key.Text]}.", "Remove or rename one.");
            }

            entries.Add(new Entry(key.Text, value, key.Line));
        }

        return new Mapping([.. entries, .. merged.Where(entry => lines.TryAdd(entry.Key, entry.Line))], start);
    }
}
