using WaveCluster.Runtime;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace WaveCluster.Node.Settings;

/// <summary>The text of each setting and where it came from: a flag wins over the environment, and that over the file.</summary>
internal sealed class SettingValues
{
    /// <summary>Far more than any settings, token or certificate, so a larger file was named by mistake.</summary>
    private const long LargestFile = NodeSettings.Megabyte;

    private readonly Dictionary<Setting, (string Text, string Source, string Folder)> values = [];
    private readonly List<string> faults = [];

    public SettingValues(string? file, Func<string, string?> environment, IReadOnlyDictionary<Setting, string> flags)
    {
        if (file is not null)
            ReadFile(file);
        foreach (var setting in Setting.All)
        {
            if (flags.TryGetValue(setting, out var flag))
                values[setting] = (flag, $"--{setting.Name}", "");
            else if (environment(setting.Variable) is { Length: > 0 } variable)
                values[setting] = (variable, setting.Variable, "");
        }
    }

    public bool Has(Setting setting) => values.ContainsKey(setting);

    /// <summary>Where <paramref name="parse"/> throws <see cref="FormatException"/>, notes a fault and gives the fallback.</summary>
    public T Get<T>(Setting setting, T fallback, Func<string, T> parse)
    {
        if (!values.TryGetValue(setting, out var value))
            return fallback;

        try
        {
            return string.IsNullOrWhiteSpace(value.Text) ? throw new FormatException("It is empty.") : parse(value.Text.Trim());
        }
        catch (FormatException error)
        {
            faults.Add($"{value.Source}: {error.Message}");
            return fallback;
        }
    }

    /// <summary>Reads the file that a setting names. A path in the configuration file is relative to that file.</summary>
    public T? GetFile<T>(Setting setting, Func<string, T> parseContent)
        where T : class =>
        Get<T?>(setting, null, path => parseContent(ReadText(Path.Combine(values[setting].Folder, path))));

    public void Fault(string fault) => faults.Add(fault);

    public void ThrowFaults()
    {
        if (faults.Count > 0)
            throw new InvalidSettingException(string.Join('\n', faults));
    }

    private static string ReadText(string path)
    {
        try
        {
            return new FileInfo(path).Length <= LargestFile ? File.ReadAllText(path) : throw new FormatException($"{path} is over 1 MB.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new FormatException(File.Exists(path) ? $"{path} cannot be read: {error.Message}" : $"There is no file {path}.");
        }
    }

    /// <summary>
    /// Reads the parser's events directly, and accepts only one flat mapping. So deep nesting and aliases, which could exhaust the
    /// stack or the memory, are refused where they start.
    /// </summary>
    private void ReadFile(string file)
    {
        try
        {
            var parser = new Parser(new StringReader(ReadText(file)));
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _))
                return;

            parser.Consume<MappingStart>();
            while (!parser.Accept<MappingEnd>(out _))
                Keep(parser.Consume<Scalar>(), ReadValue(parser), file);
        }
        catch (FormatException error)
        {
            faults.Add($"--config: {error.Message}");
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            // The parser's own message may quote the line, and the line may hold a password.
            faults.Add($"{file}:{(error as YamlException)?.Start.Line ?? 1}: Write each line as 'key: value' or 'key: [value, value]'.");
        }
    }

    private static string ReadValue(Parser parser)
    {
        if (!parser.TryConsume<SequenceStart>(out _))
            return parser.Consume<Scalar>().Value;

        var items = new List<string>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(parser.Consume<Scalar>().Value);
        return string.Join(',', items);
    }

    private void Keep(Scalar key, string text, string file)
    {
        var place = $"{file}:{key.Start.Line}";
        var setting = Setting.All.FirstOrDefault(setting => setting.Name == key.Value.Replace('_', '-'));
        if (setting is null)
            faults.Add(
                $"{place}: '{key.Value}' is not a setting. Use one of {string.Join(", ", Setting.All.Select(known => known.Name))}.");
        else if (!values.TryAdd(setting, (text, $"{place}: {key.Value}", Path.GetDirectoryName(Path.GetFullPath(file))!)))
            faults.Add($"{place}: '{key.Value}' is set twice. Remove one.");
    }
}
