using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.Tests.Responses;

public sealed class VariableTests
{
    private static readonly SeaState Sea = new(4, 10, 8, 10_800, 270);

    [Fact]
    public void A_sea_state_is_read_by_variable_or_by_an_equal_copy()
    {
        Variable[] variables = [Variable.Hs, Variable.Tp, Variable.Tz, Variable.Direction];

        Assert.Equal([4, 10, 8, 270], variables.Select(variable => Sea[variable]));
        Assert.Equal([4, 10, 8, 270], variables.Select(variable => Sea[variable with { }]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Sea[new Variable("wind", "Wind", "m/s", VariableKind.Magnitude)]);
    }

    [Fact]
    public void A_formula_names_the_variables_that_it_is_given_and_no_others()
    {
        Variable[] variables = [Variable.Hs, Variable.Direction];

        Assert.Equal(274, Formula.Parse("Hs + direction", variables).At(Sea));
        Assert.StartsWith("'tp' is not one of hs, direction, pi,", MistakeIn("tp", variables));
        Assert.StartsWith("'direction' is not one of hs, tp, tz, pi, g, pow,", MistakeIn("direction", Formula.WaveVariables));
    }

    [Fact]
    public void A_sea_state_that_is_no_row_takes_further_values_and_a_direction()
    {
        double[] values = [20, 90];
        var sea = Sea.With([Variable.WindSpeed, Variable.Direction], values);
        values[0] = 0;

        Assert.Equal(114, Formula.Parse("hs + wind_speed + direction", Variable.Standard).At(sea));
        Assert.Contains("wind_speed 20 m/s", sea.ToString());
    }

    [Fact]
    public void A_table_is_read_along_the_variables_that_it_is_given()
    {
        var table = new ParameterTable([2, 6], [7, 9], [[0, 10, 100, 110], [1, 1, 1, 1]]);
        var byTz = new TableResponse(Law.Gumbel, table, [Variable.Hs, Variable.Tz], hours: 3);
        var byTp = new TableResponse(Law.Gumbel, table);

        Assert.Equal(55, byTz.In(Sea).Location);
        Assert.False(byTz.IsStretched(Sea));
        Assert.Equal(60, byTp.In(Sea).Location);
        Assert.True(byTp.IsStretched(Sea));
    }

    private static string MistakeIn(string text, IReadOnlyList<Variable> variables) =>
        Assert.Throws<FormulaException>(() => Formula.Parse(text, variables)).Message;
}
