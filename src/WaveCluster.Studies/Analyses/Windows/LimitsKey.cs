using System.Text.Json.Nodes;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>The key <c>limits</c>: a map from the names of variables and responses to numbers.</summary>
internal static class LimitsKey
{
    private const string Expected = "a map from one or more names to numbers, such as {hs: 1.5, wind_speed: 12}";

    public static Key<List<Written>> Key { get; } = new(
        "limits",
        Kinds.Of(ReadMap, Schema),
        "Work stops at or above any of these. Each names a variable, or a response, whose significant amplitude is then limited.")
    { Required = true };

    /// <exception cref="FaultNotedException">A name cannot be limited. The faults of all names are noted first.</exception>
    public static List<Limit> Read(AnalysisKeys keys)
    {
        var written = keys.Section.Get(Key);
        var limits = written.Select(each => keys.Section.Binder.ReadOrNull(() => Resolve(each, keys))).OfType<Limit>().ToList();
        if (limits.Count < written.Count)
            throw new FaultNotedException();

        var limited = limits.OfType<VariableLimit>().Select(limit => limit.Variable).ToList();
        return limits.ConvertAll(limit => limit is VariableLimit own ? own with { Height = HeightOf(own.Variable, limited) } : limit);
    }

    private static JsonObject Schema() => new()
    {
        ["type"] = "object",
        ["minProperties"] = 1,
        ["additionalProperties"] = Kinds.OrVariable(Kinds.Number.Schema()),
    };

    private static List<Written> ReadMap(Value value)
    {
        var map = value.Node as Mapping ?? throw value.IsNot(Expected);
        if (map.Entries.Count is 0 or > Kinds.LongestList)
            throw value.Fault($"'{value.Key}' names {map.Entries.Count:N0} limits.", $"It must be {Expected}.");

        var written = new List<Written>();
        var isSound = true;
        foreach (var entry in map.Entries)
        {
            var number = value.Inner(entry.Value, entry.Key, entry.Line);
            var isSweptAway = number.Node is Scalar { IsNull: true } && number.Node != entry.Value;
            if (!isSweptAway)
                isSound &= value.Binder.TryRead(() => written.Add(new Written(entry.Key, Kinds.Number.Read(number), entry.Line)));
        }

        if (!isSound)
            throw new FaultNotedException();

        return written.Count > 0 ? written : throw value.Fault("The sweep leaves a case with no limit.", "Give every case one or more.");
    }

    private static Limit Resolve(Written written, AnalysisKeys keys)
    {
        var binder = keys.Section.Binder;
        var source = (RecordSource)keys.Site.Source!;
        var variable = source.Variables.Named(written.Name);
        var isVariable = source.Variables.Knows(variable);
        var response = keys.ResponseNamed(written.Name);
        if (response is not null && isVariable)
            throw binder.Fault(written.Line, $"'{written.Name}' is both a variable and a response.", "Give the response another name.");
        if (isVariable)
            return new VariableLimit(variable, written.Value);

        if (response is null)
        {
            var known = ResponseVariables.KnownTo(source).Select(each => each.Name).Concat(keys.ResponseNames).Except([written.Name]);
            throw binder.Fault(
                written.Line,
                $"No variable or response is called '{written.Name}'.",
                $"{Spelling.Advice(written.Name, known)} Any other column of the record needs an entry under site.variables.");
        }

        if (WhyNoAmplitude(response) is { } reason)
            throw binder.Fault(written.Line, $"The response '{written.Name}' has no significant amplitude: {reason.Cause}", reason.Remedy);

        // The Gumbel asymptote concerns only the largest peak, and would hide the scale of the peaks themselves.
        return new ResponseLimit(response with { IsAsymptote = false }, written.Value);
    }

    /// <summary>Null for a Gaussian response.</summary>
    private static (string Cause, string Remedy)? WhyNoAmplitude(ResponseSettings response) => response switch
    {
        WaveSettings { IsCrest: false } => ("a wave height runs from trough to crest.", "Put the limit on hs."),
        RaoSettings { Headings.Count: > 1 } => ("it has several relative headings, and a window is spent at one.", "Sweep over them."),
        { Law: Law.Gumbel or Law.Weibull } => (
            "only a Gaussian response has one, which an RAO or a Rayleigh crest is.",
            "Use one of those, or put the limit on a formula under site.variables."),
        _ => null,
    };

    /// <summary>A record may give the period of a wind sea or a swell without its height, so that is used only where limited too.</summary>
    private static Variable? HeightOf(Variable period, List<Variable> limited)
    {
        if (period == Variable.Tp || period == Variable.Tz)
            return Variable.Hs;

        var ofPart = period == Variable.TpWindSea ? Variable.HsWindSea : period == Variable.TpSwell ? Variable.HsSwell : null;
        return limited.Find(variable => variable == ofPart);
    }

    /// <summary>One entry of the map, whose name has not yet met the site and the responses.</summary>
    internal sealed record Written(string Name, double Value, int Line);
}
