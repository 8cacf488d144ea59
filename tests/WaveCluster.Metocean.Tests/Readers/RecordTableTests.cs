using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class RecordTableTests
{
    private static readonly Variable Level = new("level", "Water level", "m", VariableKind.Signed);

    private readonly long[] times = [0, 3600];
    private readonly double[] hours = [1, 1];
    private readonly double[] heights = [2, 3];
    private readonly double[] periods = [8, 9];
    private readonly double[] levels = [-0.5, 0.5];

    [Fact]
    public void A_file_gives_the_variables_that_have_a_value()
    {
        var table = Made.Record("time,mwd,tp,te,hs\n2001-01-01 00:00,90,,7,2\n2001-01-01 01:00,180,,7,3").Value.Table;

        Assert.Equal([Variable.Hs, Variable.Direction], table.Variables);
        Assert.Equal([90, 180], table[Variable.Direction].ToArray());
        Assert.False(table.Has(Variable.Tp));
        Assert.True(table[Variable.Tp].IsEmpty);
    }

    [Fact]
    public void A_record_and_its_table_share_their_columns_and_a_view_equals_the_record()
    {
        var record = new SeaRecord(times, hours, heights, default, periods, default);

        Assert.Equal([Variable.Hs, Variable.Tz], record.Table.Variables);
        Assert.True(record.Table[Variable.Tz].Span == periods);
        Assert.Equal(record, new SeaRecord(record.Table));
    }

    [Fact]
    public void A_changed_view_keeps_the_variables_that_it_has_no_property_for()
    {
        var table = new RecordTable(times, hours, [new(Variable.Hs, heights), new(Level, levels)]);

        var changed = (new SeaRecord(table) with { Tp = periods }).Table;

        Assert.Equal([Variable.Hs, Variable.Tp, Level], changed.Variables);
        Assert.True(changed[Level].Span == levels);
        Assert.True(changed[Variable.Tp].Span == periods);
    }

    [Fact]
    public void A_column_is_added_replaced_or_removed_in_a_new_table()
    {
        var table = new RecordTable(times, hours, [new(Variable.Hs, heights)]);

        var wider = table.With(Level, levels).With(Variable.Hs, periods);

        Assert.Equal([Variable.Hs, Level], wider.Variables);
        Assert.Equal(periods, wider[Variable.Hs].ToArray());
        Assert.Equal([Variable.Hs], wider.With(Level, default).Variables);
        Assert.Equal([new RecordColumn(Variable.Hs, heights)], table.Columns);
    }

    [Fact]
    public void Columns_of_another_length_and_repeated_names_are_refused()
    {
        var table = new RecordTable(times, hours, [new(Variable.Hs, heights)]);

        Assert.Throws<ArgumentException>(() => table.With(Level, levels.AsMemory(1)));
        Assert.Throws<ArgumentException>(() => table.With(Level with { Name = "hs" }, levels));
        Assert.Throws<ArgumentException>(() => new RecordTable(times, hours.AsMemory(1), []));
    }
}
