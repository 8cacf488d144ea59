using System.CommandLine;
using System.Text.Json;
using WaveCluster.Metocean.Readers;

namespace WaveCluster.Cli.Tests;

public sealed class InspectTests
{
    private const string Record = "when;H;peak period\n01/02/2003 00:00;150;8\n01/02/2003 03:00;250;10";

    [Fact]
    public void Flags_settle_what_a_record_leaves_open()
    {
        using var json = JsonDocument.Parse(Inspect(Record, "--json", "--hs", "H", "--hs-unit", "cm", "--date-order", "day_first"));
        var root = json.RootElement;
        Assert.Equal("2003-02-01T03:00:00Z", root.GetProperty("last").GetString());
        Assert.Equal((2, 9), (root.GetProperty("hs_mean").GetDouble(), root.GetProperty("tp_mean").GetDouble()));
        Assert.Equal(2.5, root.GetProperty("largest_storms")[0].GetProperty("hs").GetDouble());
        Assert.Equal("seasonal_gaps", root.GetProperty("warnings")[0].GetProperty("code").GetString());
    }

    [Fact]
    public void The_text_shows_the_columns_taken_and_the_coverage()
    {
        var text = Inspect(Record, "--hs", "2", "--hs-unit", "cm", "--date-order", "month_first");
        Assert.Contains("Hs from 'H' (cm, converted to m), Tp from 'peak period' (s)", text);
        Assert.Contains("2003     0    1   -   -", text);
    }

    [Theory]
    [InlineData("Hs/Tz,5,7\n0.5,3,0\n1.5,0,1", "scatter", "hs_mean", 0.75)]
    [InlineData("Made site,10 N,20 W\nHs/Te,9.03,18.06\n0.5,3,0\n1.5,1,0", "scatter", "tp_mean", 10)]
    [InlineData("year,hs\n2001,4\n2002,6", "sample", "mean", 5)]
    [InlineData("period,amplitude\n4,0.5\n8,2", "rao", "period_at_max", 8)]
    [InlineData("hs,tp,scale,shape\n1,6,3,2\n2,6,7,2", "table", "first_parameter_max", 7)]
    public void The_content_shows_what_a_file_is(string text, string kind, string figure, double expected)
    {
        using var json = JsonDocument.Parse(Inspect(text, "--json"));
        Assert.Equal(kind, json.RootElement.GetProperty("kind").GetString());
        Assert.Equal(expected, json.RootElement.GetProperty(figure).GetDouble());
    }

    [Fact]
    public void Flags_remove_bad_rows_and_count_ice_as_calm()
    {
        const string Text = "time,hs,qc\n2003-02-01,9,4\n2003-02-02,2,1\n2003-02-03,8,2\n2003-02-04,NaN,9\n2003-02-05,1,2";
        using var json = JsonDocument.Parse(
            Inspect(Text, "--json", "--flag", "qc", "--good", "1,2", "--exclude", "2003-02-03", "--missing-is-calm"));
        Assert.Equal(1, json.RootElement.GetProperty("hs_mean").GetDouble());
        Assert.NotEmpty(InspectCommand.Create().Parse(["made.csv", "--flag", "qc"]).Errors);
        Assert.NotEmpty(InspectCommand.Create().Parse(["made.csv", "--exclude", "soon"]).Errors);
    }

    [Fact]
    public void Every_variable_is_listed_and_a_junk_column_hides_no_other()
    {
        const string Text = "time,hs,wind_speed_20m (kn),wind_dir_20m,tide,GST\n2003-02-01,1,10,350,off,9\n2003-02-02,,20,30,1,9";
        using var json = JsonDocument.Parse(Inspect(Text, "--json"));
        var variables = json.RootElement.GetProperty("variables");
        Assert.Equal(["hs", "wind_speed", "wind_direction"], variables.EnumerateArray().Select(each => $"{each.GetProperty("name")}"));
        Assert.Equal(2, variables[1].GetProperty("rows").GetInt32());
        Assert.Equal(10.289, variables[1].GetProperty("max").GetDouble(), 1e-3);
        Assert.Equal(20, variables[1].GetProperty("height").GetDouble());
        Assert.Equal(10, variables[2].GetProperty("mean").GetDouble());
        Assert.Equal("coming_from", variables[2].GetProperty("sense").GetString());
        Assert.Contains("'off'", json.RootElement.GetProperty("unread_variables")[0].GetProperty("reason").GetString());
        Assert.Equal("GST", json.RootElement.GetProperty("other_columns")[0].GetString());
        Assert.Contains("wind_speed_20m (kn) (kn, converted to m/s, at a height of 20 m)", Inspect(Text));
    }

    [Theory]
    [InlineData("u10,v10", "wind_speed", 5)]
    [InlineData("Rain (mm),Snow", "Rain (mm)", 3)]
    public void A_record_without_hs_shows_what_it_has(string header, string first, double mean)
    {
        using var json = JsonDocument.Parse(Inspect($"time,{header}\n2003-02-01,3,4", "--json"));
        var variable = json.RootElement.GetProperty("variables")[0];
        Assert.Equal(first, variable.GetProperty("name").GetString());
        Assert.Equal(mean, variable.GetProperty("mean").GetDouble());
        Assert.Equal("no_sea_states", json.RootElement.GetProperty("warnings")[0].GetProperty("code").GetString());
    }

    [Fact]
    public void Flags_settle_what_an_rao_leaves_open()
    {
        const string Draughts = "Draught A\nWP ZA\n5 1\n9 1\nDraught B\nWP ZA\n5 1\n9 2";
        Assert.Contains("draught 'B'", Inspect(Draughts, "--part", "B"));
        Assert.Contains("0.99 to 1.981 rad/s", Inspect("k,amplitude\n0.1,1\n0.4,1", "--axis", "wave_number", "--depth", "infinite"));
    }

    [Fact]
    public void A_glob_is_expanded_where_the_shell_left_it_and_excels_own_file_is_passed_over()
    {
        using var folder = new TempFolder();
        string[] files =
        [
            folder.Write("2000.csv", "time,hs\n2000-01-01,1"), folder.Write("2001.CSV", "time,hs\n2001-01-01,2"),
            folder.Write("~$2000.csv", "\u0004user\0\0 "),
        ];
        Assert.Contains("2 sea states", Run([folder.PathOf("*.csv")]));
        Assert.Contains("2 sea states", Run(files));
        Assert.Contains("No file matches", Assert.Throws<InputException>(() => Run([folder.PathOf("*.txt")])).Message);
    }

    private static string Inspect(string text, params string[] flags)
    {
        using var folder = new TempFolder();
        return Run([folder.Write("made.csv", text), .. flags]);
    }

    private static string Run(string[] arguments)
    {
        using var output = new StringWriter();
        var parsed = InspectCommand.Create().Parse(arguments);
        var exitCode = parsed.Invoke(new InvocationConfiguration { Output = output, EnableDefaultExceptionHandler = false });
        Assert.Equal(ExitCode.Success, exitCode);
        return output.ToString();
    }
}
