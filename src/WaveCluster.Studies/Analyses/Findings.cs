using WaveCluster.Metocean;
using WaveCluster.Metocean.Readers;
using WaveCluster.Statistics;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Analyses;

/// <summary>Collects what an analysis finds. A value that is never set becomes an empty cell.</summary>
internal sealed class Findings
{
    /// <summary>No quantity comes near this, and past it a square is no longer finite.</summary>
    private const double LargestValue = 1e150;

    private readonly List<Caveat> caveats = [];
    private readonly List<string> notes = [];
    private readonly List<Table> tables = [];
    private readonly List<(string Table, string Column)> banded = [];
    private Row[] rows;

    /// <summary>The first quantity that overflowed. All that was found beside it is suspect, warnings included.</summary>
    private string? overflowed;

    public Findings(Row[] rows)
    {
        (this.rows, Values) = (rows, new double[rows.Length]);
        Array.Fill(Values, double.NaN);
    }

    public bool WantsTables { get; init; }

    /// <summary>In a bootstrap replicate only the values and banded columns count, so checks and other tables may be skipped.</summary>
    public bool IsReplicate { get; init; }

    public IReadOnlyList<Row> Rows => rows;

    public double[] Values { get; private set; }

    public double[] Lower { get; private set; } = [];

    public double[] Upper { get; private set; } = [];

    /// <summary>The first cause for which some values are missing.</summary>
    public string? Failure { get; private set; }

    /// <summary>Everything that a bootstrap gives an interval: the values, and then the cells of the banded columns.</summary>
    public double[] Statistics() =>
        banded.Count == 0 ? Values : [.. Values, .. banded.SelectMany(each => tables[IndexOfTable(each.Table)].Find(each.Column)!.Numbers)];

    /// <summary>A value that is not finite, or is absurdly large, fails the task.</summary>
    public void Set(string quantity, double value, double? returnPeriod = null, double? designLife = null)
    {
        var isSound = Math.Abs(value) <= LargestValue;
        Values[IndexOf(quantity, returnPeriod, designLife)] = isSound ? value : double.NaN;
        if (!isSound) overflowed ??= quantity;
    }

    /// <summary>For a quantity that may rightly have no value, which NaN then stands for.</summary>
    public void SetIfAny(string quantity, double value, double? returnPeriod = null, double? designLife = null)
    {
        if (!double.IsNaN(value)) Set(quantity, value, returnPeriod, designLife);
    }

    public double Get(string quantity, double? returnPeriod = null, double? designLife = null) =>
        Values[IndexOf(quantity, returnPeriod, designLife)];

    /// <summary>Removes a row that the site's data turn out not to have.</summary>
    public void Drop(string quantity)
    {
        var index = IndexOf(quantity, null, null);
        (rows, Values) = ([.. rows[..index], .. rows[(index + 1)..]], [.. Values[..index], .. Values[(index + 1)..]]);
    }

    /// <summary>Runs a part that may fail without taking the rest with it.</summary>
    public void Attempt(Action part)
    {
        Cancellation.ThrowIfRequested();
        try
        {
            part();
        }
        catch (NotComputableException error)
        {
            Failure ??= error.Message;
        }
    }

    /// <summary>Only the first warning with each code is kept.</summary>
    public void Warn(Caveat caveat)
    {
        if (!caveats.Exists(each => each.Code == caveat.Code)) caveats.Add(caveat);
    }

    public void Warn(string code, string message, string remedy) => Warn(new Caveat(code, message, remedy));

    public void Note(string note) => notes.Add(note);

    public void Note(ReadingAccount account)
    {
        notes.AddRange(account.Notes);
        caveats.AddRange(account.Caveats);
    }

    /// <param name="make">Called only where the table is wanted. A table that cannot be computed is left out.</param>
    /// <param name="bandedColumns">Those whose cells mean the same in every resample, and so get an interval.</param>
    public void Table(string name, Func<IReadOnlyList<Column>> make, params string[] bandedColumns)
    {
        if (!WantsTables || (IsReplicate && bandedColumns.Length == 0)) return;
        Cancellation.ThrowIfRequested();
        try
        {
            var table = new Table(name, make());
            tables.RemoveAll(earlier => earlier.Name == name);
            tables.Add(table);
            banded.AddRange(bandedColumns.Select(column => (name, column)));
        }
        catch (NotComputableException error)
        {
            notes.Add($"The table {name} is left out. {error.Message}");
        }
    }

    /// <param name="lower">One for each of <see cref="Statistics"/>.</param>
    public void SetIntervals(double[] lower, double[] upper)
    {
        var at = Values.Length;
        (Lower, Upper) = (lower[..at], upper[..at]);
        foreach (var (name, columnName) in banded)
        {
            var table = tables[IndexOfTable(name)];
            var (column, cells) = (table.Find(columnName)!, at..(at += table.Length));
            Column Bound(string side, double[] numbers) => column with { Name = $"{columnName}_{side}", Numbers = numbers[cells] };
            tables[IndexOfTable(name)] = table with { Columns = [.. table.Columns, Bound("lower", lower), Bound("upper", upper)] };
        }
    }

    /// <summary>Takes over all but the values from an analysis that ran inside this one.</summary>
    public void Adopt(Findings inner)
    {
        inner.caveats.ForEach(Warn);
        notes.AddRange(inner.notes);
        tables.AddRange(inner.tables);
        banded.AddRange(inner.banded);
        Failure ??= inner.Failure;
        overflowed ??= inner.overflowed;
    }

    public TaskResult ToResult(int task) => overflowed is null
        ? new(task, rows, Values, Lower, Upper, caveats, notes, tables, Failure)
        : ToFailure(task, $"The calculation of {overflowed} overflowed. Look for a setting that is far too large or too small.");

    public TaskResult ToFailure(int task, string cause) => new(task, rows, new Findings(rows).Values, [], [], [], notes, [], cause);

    private int IndexOfTable(string name) => tables.FindIndex(table => table.Name == name);

    private int IndexOf(string quantity, double? returnPeriod, double? designLife)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            if (rows[i].ReturnPeriod == returnPeriod && rows[i].Quantity == quantity && rows[i].DesignLife == designLife) return i;
        }

        throw new InvalidOperationException($"The analysis did not declare the row '{quantity}'.");
    }
}
