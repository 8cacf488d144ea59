using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.NetCdf;
using WaveCluster.Metocean.Readers.Variables.Values;

namespace WaveCluster.Metocean.Readers.Variables.Names;

/// <summary>Finds the <see cref="Field"/> of each column of a file, from its name, its description and the columns beside it.</summary>
internal static class Fields
{
    /// <summary>NORA10 repeats the names of the total sea for the wind sea and the swell.</summary>
    private const int PartsOfSea = 3;

    /// <param name="remarks">The lines above the data.</param>
    /// <param name="times">The columns that hold the time.</param>
    public static Field?[] OfTable(FileColumns columns, IReadOnlyList<string> remarks, IReadOnlyCollection<int> times)
    {
        var names = columns.Names;
        var fields = names.Select((name, i) => times.Contains(i) ? null : Fitting(OfText(name.Text), name)).ToArray();
        AddNdbcColumns(names, fields);
        AddRepeatedParts(columns, remarks, fields);
        AddBareDirections(columns, fields);
        return WithoutUnfoundedDirections(columns, fields);
    }

    public static Field?[] OfNetCdf(FileColumns columns, GridFile file)
    {
        var fields = new Field?[columns.Names.Length];
        for (var i = 0; i < fields.Length; i++)
        {
            // Some models give parameters of the total sea the standard names of a part.
            var variable = file.Source.Variables[i];
            var isOfTotalSea = columns.Meanings[i] is not null && Meaning.Of(columns.Names[i]) is { Rank: Meaning.Exact };
            if (isOfTotalSea || Fitting(OfAttributes(variable), columns.Names[i]) is not { } field)
                continue;

            var levels = Flow.Of(field.Variable) is null ? [] : file.LevelsOf(variable);
            var isPlaced = levels.Length > 1 || (levels.Length == 1 && field.Levels.Length == 0);
            fields[i] = field with { Levels = isPlaced ? levels : field.Levels, MayBeSpeed = false };
        }

        return WithoutUnfoundedDirections(columns, fields);
    }

    private static Field? OfText(string text)
    {
        var words = Wordset.Of(text);
        return words.IsOfAnother ? null : PartitionNames.Of(words) ?? FlowNames.Of(words) ?? WaterLevelNames.Of(words);
    }

    /// <summary>The standard name decides what a variable is. Its other names may add the height, or rule it out.</summary>
    private static Field? OfAttributes(NetCdfVariable variable)
    {
        var isCoordinate = variable.Dimensions.Length == 0 || variable.Dimensions.Contains(variable.Name);
        string[] texts = [variable.Text("standard_name"), variable.Name, variable.Text("long_name")];
        var words = Array.ConvertAll(texts, Wordset.Of);
        if (isCoordinate || variable.Numbers("flag_values").Length > 0 || Array.Exists(words, each => each.IsOfAnother))
            return null;

        var found = texts.Select(OfText).OfType<Field>().ToList();
        if (found is not [var first, ..])
            return null;

        var isNamedAsWaves = FlowNames.IsOfWaves(words[0]) || (first.Rank == Field.Vague && FlowNames.IsOfWaves(words[^1]));
        if (isNamedAsWaves && Families.Of(first.Variable) != Family.Waves)
            return null;

        var agreeing = found.FindAll(field => field.Variable == first.Variable);
        var certain = agreeing.FindAll(field => field.Rank != Field.Vague);
        return first with
        {
            Rank = certain.Count == 0 ? first.Rank : certain.Max(field => field.Rank),
            Levels = agreeing.Find(field => field.Levels.Length > 0)?.Levels ?? [],
        };
    }

    /// <summary>Null where the column's unit shows that it holds something else, as "wd (m)" is a water depth.</summary>
    private static Field? Fitting(Field? field, ColumnName name) =>
        field is not null && ColumnUnit.Of(name, field.Variable).Measure is { } stated
        && stated.Dimension != Measure.Of(field.Variable.Unit)!.Dimension
            ? null
            : field;

    /// <summary>NDBC's files of spectral summaries, continuous winds and currents have names that mean other things elsewhere.</summary>
    private static void AddNdbcColumns(ColumnName[] names, Field?[] fields)
    {
        if (!Ndbc.Wrote(names))
            return;

        bool Has(string key) => Array.Exists(names, name => name.Key == key);
        for (var i = 0; i < names.Length; i++)
        {
            fields[i] = names[i].Key switch
            {
                "swh" when Has("wvht") => new Field(Variable.HsSwell, Field.Exact),
                "spd" when Has("gdr") => new Field(Variable.WindSpeed, Field.Exact),
                "spd01" => new Field(Variable.CurrentSpeed, Field.Exact),
                "dir01" => new Field(Variable.CurrentDirection, Field.Exact),
                _ => fields[i],
            };
        }
    }

    /// <summary>Where Hs stands three times under a line that names the wind sea and the swell, the parts follow in its order.</summary>
    private static void AddRepeatedParts(FileColumns columns, IReadOnlyList<string> remarks, Field?[] fields)
    {
        var heights = Enumerable.Range(0, fields.Length).Where(i => columns.Meanings[i]?.Quantity == Quantity.Hs).ToList();
        var title = remarks.Select(remark => string.Concat(ColumnName.WordsOf(remark)))
            .LastOrDefault(line => line.Contains("windsea", StringComparison.Ordinal) && line.Contains("swell", StringComparison.Ordinal));
        if (title is null || heights.Count != PartsOfSea || heights.DistinctBy(i => columns.Names[i].Text).Count() > 1)
            return;

        var swellIsLast = title.IndexOf("windsea", StringComparison.Ordinal) < title.IndexOf("swell", StringComparison.Ordinal);
        for (var i = heights[1]; i < fields.Length; i++)
        {
            if (columns.Meanings[i] is { } meaning)
                fields[i] = PartitionNames.For(meaning.Quantity, isSwell: i >= heights[^1] == swellIsLast, meaning.Rank);
        }
    }

    /// <summary>A column named only "direction" belongs to the speed next to it, unless it is the only one that the waves have.</summary>
    private static void AddBareDirections(FileColumns columns, Field?[] fields)
    {
        var meanings = columns.Meanings;
        if (HasHs(columns) && !Array.Exists(meanings, meaning => meaning is { Quantity: Quantity.Direction, IsVague: false }))
            return;

        for (var i = 0; i < fields.Length; i++)
        {
            if (fields[i] is not null || meanings[i] is not { IsVague: true } || columns.Names[i].Key is not ("dir" or "direction"))
                continue;

            var speed = new[] { i - 1, i + 1 }.Select(fields.ElementAtOrDefault)
                .FirstOrDefault(field => field is not null && Flow.Of(field.Variable)?.Speed == field.Variable);
            if (speed is not null)
                fields[i] = new Field(Flow.Of(speed.Variable)!.Direction, Field.Vague) { Levels = speed.Levels };
        }
    }

    /// <summary>"WD" may be a wave direction and "D50" a grain size. They are the wind's only where the file has its speed too.</summary>
    private static Field?[] WithoutUnfoundedDirections(FileColumns columns, Field?[] fields)
    {
        var hasSpeed = Array.Exists(fields, field => field?.Variable == Variable.WindSpeed || field is { MayBeSpeed: true });
        for (var i = 0; i < fields.Length; i++)
        {
            var mayStandAlone = columns.Names[i].Key == "wdir" && !HasHs(columns);
            if (fields[i] is { Rank: Field.Vague } field && field.Variable == Variable.WindDirection && !hasSpeed && !mayStandAlone)
                fields[i] = null;
        }

        return fields;
    }

    private static bool HasHs(FileColumns columns) => Array.Exists(columns.Meanings, meaning => meaning?.Quantity == Quantity.Hs);
}
