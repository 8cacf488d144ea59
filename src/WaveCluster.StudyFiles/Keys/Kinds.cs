using System.Text.Json.Nodes;
using WaveCluster.StudyFiles.Inputs;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>The plain types of value.</summary>
internal static class Kinds
{
    /// <summary>Far more values than any key needs. It bounds the work that one key can cause.</summary>
    public const int LongestList = 1000;

    /// <summary>The shortest and the longest return period or design life.</summary>
    public const double FewestYears = 1e-4, MostYears = 1e9;

    public static Kind<double> Number { get; } = Numbers("a number", _ => true, () => []);

    public static Kind<double> Positive { get; } = Numbers("a number above 0", x => x > 0, () => new() { ["exclusiveMinimum"] = 0 });

    public static Kind<double> NotNegative { get; } = Numbers("a number at or above 0", x => x >= 0, () => new() { ["minimum"] = 0 });

    public static Kind<double> Probability { get; } = Numbers(
        "a probability above 0 and below 1", x => x is > 0 and < 1, () => new() { ["exclusiveMinimum"] = 0, ["exclusiveMaximum"] = 1 });

    public static Kind<double> Share { get; } = Numbers(
        "a share above 0 and at most 1", x => x is > 0 and <= 1, () => new() { ["exclusiveMinimum"] = 0, ["maximum"] = 1 });

    /// <summary>One or more return periods or design lives.</summary>
    public static Kind<double[]> Years { get; } = SetOf(Between(FewestYears, MostYears));

    public static Kind<string> Text { get; } = Of(
        value => value.Node is Scalar scalar ? scalar.Text : throw value.IsNot("text"),
        () => new() { ["type"] = new JsonArray("string", "number") });

    public static Kind<bool> Flag { get; } = Of(
        value => value.Node is Scalar scalar && bool.TryParse(scalar.Text, out var flag) ? flag : throw value.IsNot("true or false"),
        () => new() { ["type"] = "boolean" });

    /// <summary>A path, a glob or a list of them.</summary>
    public static Kind<InputList> Files { get; } = SetOf(Text.Select((pattern, value) => value.Binder.Inputs.Find(pattern, value)))
        .Select((lists, _) => lists.Length == 1 ? lists[0] : new InputList([.. lists.SelectMany(list => list.Files).Distinct()]));

    public static Kind<Input> File { get; } = Text.Select((pattern, value) =>
        value.Binder.Inputs.Find(pattern, value).Files is [var only] ? only : throw value.IsNot("one file, and this names several"));

    public static Kind<T> Of<T>(Func<Value, T> read, Func<JsonObject> schema) => new DelegateKind<T>(read, schema);

    public static Kind<double> Between(double least, double most) => Numbers(
        $"a number from {least:0.######} to {most:0.######}",
        x => x >= least && x <= most,
        () => new() { ["minimum"] = least, ["maximum"] = most });

    public static Kind<int> Whole(int least, int most) => Numbers(
        $"a whole number from {least} to {most}",
        x => double.IsInteger(x) && x >= least && x <= most,
        () => new() { ["type"] = "integer", ["minimum"] = least, ["maximum"] = most }).Select((x, _) => (int)x);

    public static Kind<T> Choice<T>(params (string Word, T Meaning)[] choices) => Of(
        value =>
        {
            foreach (var (word, meaning) in choices)
            {
                if (value.Node is Scalar scalar && scalar.Text == word)
                    return meaning;
            }

            throw value.IsNot("", Spelling.Advice(value.Node.ToString()!, choices.Select(choice => choice.Word)));
        },
        () => new() { ["enum"] = new JsonArray([.. choices.Select(choice => JsonValue.Create(choice.Word))]) });

    public static Kind<string> Word(params string[] words) => Choice(Array.ConvertAll(words, word => (word, word)));

    /// <summary>A list that is not empty, or one value alone. A repeated value counts once.</summary>
    public static Kind<T[]> SetOf<T>(Kind<T> kind) => Of<T[]>(
        value => value.Node switch
        {
            Sequence { Items.Count: 0 } => throw value.IsNot("a list of one or more values"),
            Sequence list => [.. ReadItems(list, kind, value).Distinct()],
            _ => [kind.Read(value)],
        },
        () => AnyOf(kind.Schema(), new() { ["type"] = "array", ["minItems"] = 1, ["items"] = OrVariable(kind.Schema()) }));

    public static Kind<(T First, T Second)> PairOf<T>(Kind<T> kind) => Of(
        value =>
        {
            if (value.Node is not Sequence { Items.Count: 2 } list)
                throw value.IsNot("a list of two values, [first, last]");

            var items = ReadItems(list, kind, value);
            return (items[0], items[1]);
        },
        () => new() { ["type"] = "array", ["minItems"] = 2, ["maxItems"] = 2, ["items"] = OrVariable(kind.Schema()) });

    public static JsonObject AnyOf(params JsonObject[] schemas) => new() { ["anyOf"] = new JsonArray(schemas) };

    /// <summary>A schema that also allows a <c>$name</c> of the sweep.</summary>
    public static JsonObject OrVariable(JsonObject schema) => AnyOf(schema, new() { ["$ref"] = "#/definitions/variable" });

    private static List<T> ReadItems<T>(Sequence list, Kind<T> kind, Value value)
    {
        if (list.Items.Count > LongestList)
            throw value.IsNot($"a list of at most {LongestList} values");

        // Every item is read, so that the faults of all of them are noted.
        var items = new List<T>(list.Items.Count);
        var isSound = true;
        foreach (var item in list.Items)
            isSound &= value.Binder.TryRead(() => items.Add(kind.Read(value.Inner(item))));

        if (!isSound)
            throw new FaultNotedException();

        return items;
    }

    private static Kind<double> Numbers(string expected, Func<double, bool> allowed, Func<JsonObject> limits) => Of(
        value => value.Node is Scalar { Number: { } number } && allowed(number) ? number : throw value.IsNot(expected),
        () =>
        {
            var schema = limits();
            schema["type"] ??= "number";
            return schema;
        });

    private sealed class DelegateKind<T>(Func<Value, T> read, Func<JsonObject> schema) : Kind<T>
    {
        public override T Read(Value value) => read(value);

        public override JsonObject Schema() => schema();
    }
}
