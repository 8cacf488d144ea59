using System.Globalization;
using WaveCluster.Reporting.Report.Charts;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>The numbers of a <see cref="Source"/>, with what they are.</summary>
internal sealed record Numbers(Estimates Estimates, string Label, Subject Subject)
{
    public double[] Values => Estimates.Values;

    /// <summary>An axis for them.</summary>
    public Scale Scale => Subject == Subject.Time ? Scale.Utc
        : Subject == Subject.CalendarYear ? Scale.CalendarYears
        : Subject == Subject.Month ? Scale.Months

        // The amplitude of a response that has no unit is "per m".
        : new Scale(Label, Subject.Unit is ['/', .. var divisor] ? $"per {divisor}" : Subject.Unit);

    /// <summary>Those at some places. A single number serves for every place.</summary>
    public Numbers At(int[] places)
    {
        double[] Pick(double[] all) => all.Length == 0 ? [] : Array.ConvertAll(places, place => all[all.Length == 1 ? 0 : place]);
        return this with { Estimates = new Estimates(Pick(Values), Pick(Estimates.Lower), Pick(Estimates.Upper)) };
    }
}

/// <summary>A layer with one task's numbers. Each of its sources has a number for each point.</summary>
internal sealed class LayerData
{
    private readonly Dictionary<Source, Numbers> found;

    private LayerData(Layer layer, Dictionary<Source, Numbers> found)
    {
        Layer = layer;
        this.found = found;
    }

    public Layer Layer { get; }

    public Numbers X => found[Layer.X!];

    public Numbers Y => found[Layer.Y!];

    public double[] XEnd => found[Layer.XEnd!].Values;

    public double[] YEnd => found[Layer.YEnd!].Values;

    public Numbers Amount => found[Layer.Amount!];

    public int Count => found.Values.Max(numbers => numbers.Values.Length);

    /// <summary>Null where the task lacks any of the layer's data.</summary>
    /// <param name="table">That which the layer's plot belongs to.</param>
    public static LayerData? Of(Layer layer, TaskView task, Table table)
    {
        Source?[] sources = [layer.X, layer.Y, layer.XEnd, layer.YEnd, layer.Amount, layer.By, layer.OnlyWhere, layer.OnlyWhereNot];
        var found = new Dictionary<Source, Numbers>();
        foreach (var source in sources.OfType<Source>())
        {
            if (Find(source, task, table) is not { Values.Length: > 0 } numbers)
                return null;
            found[source] = numbers;
        }

        var data = new LayerData(layer, found).Where(_ => true);
        bool IsOn(Source? flag, int point) => flag is not null && data.found[flag].Values[point] != 0;
        return data.Where(point => (layer.OnlyWhere is null || IsOn(layer.OnlyWhere, point)) && !IsOn(layer.OnlyWhereNot, point));
    }

    /// <summary>The points that pass a test of their index.</summary>
    public LayerData Where(Func<int, bool> test)
    {
        int[] kept = [.. Enumerable.Range(0, Count).Where(test)];
        return new LayerData(Layer, found.ToDictionary(each => each.Key, each => each.Value.At(kept)));
    }

    /// <summary>The points for each value of the layer's By, rising. Where there are more values than colours, for the largest.</summary>
    /// <returns>Each with its value in words, such as "100 years". A layer with no By gives one part, with no words.</returns>
    public List<(string Value, LayerData Data)> Parts()
    {
        if (Layer.By is null)
            return [("", this)];

        var by = found[Layer.By];
        string InWords(double value) =>
            by.Subject == Subject.Years ? Digits.Years(value) : Phrases.WithUnit(Digits.Exact(value), by.Subject.Unit);

        var values = by.Values.Distinct().Order().TakeLast(Palette.Count);
        return [.. values.Select(value => (InWords(value), Where(point => by.Values[point] == value)))];
    }

    private static Numbers? Find(Source source, TaskView task, Table table) => source.Kind switch
    {
        SourceKind.Column => ColumnOf(task, source.Table == "" ? table.Name : source.Table, source.Name),
        SourceKind.SiteColumn => ColumnOf(task.Site, source.Table, source.Name),
        SourceKind.Rows => RowsOf(task, source.Name),
        SourceKind.YearsOfRows => YearsOf(task, source.Name),
        _ => SettingOf(task, source.Name),
    };

    private static Numbers? ColumnOf(TaskView task, string table, string name)
    {
        if (task.Result.Tables.FirstOrDefault(each => each.Name == table)?.Find(name) is not { } column)
            return null;

        var isTime = column.Quantity.Of == Subject.Time;
        return Described(isTime ? new Estimates(Array.ConvertAll(column.Texts, Scale.Time)) : column.Estimates, column.Quantity, task);
    }

    private static Numbers? RowsOf(TaskView task, string quantity)
    {
        var rows = task.Result.Rows.Index().Where(row => IsOf(row.Item, quantity)).ToList();
        var values = new Estimates([.. rows.Select(row => task.Result.Values[row.Index])]);
        return rows.Count == 0 ? null : Described(values, rows[0].Item.Quantity, task);
    }

    private static Numbers YearsOf(TaskView task, string quantity)
    {
        var years = task.Result.Rows.Where(row => IsOf(row, quantity)).Select(row => row.Years ?? double.NaN);
        return new Numbers(new Estimates([.. years]), "Years", Subject.Years);
    }

    /// <summary>Only the whole record's tables are drawn, so the rows of its months and sectors do not belong with them.</summary>
    private static bool IsOf(Row row, string quantity) => row.Quantity.Name == quantity && row.Place.Group is null;

    private static Numbers? SettingOf(TaskView task, string key)
    {
        var setting = task.Description.Settings.FirstOrDefault(each => each.Key == key);
        var isNumber = double.TryParse(setting?.Value, CultureInfo.InvariantCulture, out var number);
        return isNumber ? new Numbers(new Estimates([number]), key, Subject.Number) : null;
    }

    private static Numbers Described(Estimates estimates, Quantity quantity, TaskView task) =>
        new(estimates, task.Description.LabelOf(quantity), task.Description.SubjectOf(quantity));
}
