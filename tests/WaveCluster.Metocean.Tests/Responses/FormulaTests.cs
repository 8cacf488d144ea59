using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests.Responses;

public sealed class FormulaTests
{
    private static readonly SeaState Sea = new(4, 10, 8, 10_800);

    [Theory]
    [InlineData("1 + 2 * 3 - 4 / 8", 6.5)]
    [InlineData("10 - 3 - 2", 5)]
    [InlineData("-hs ^ 2", -16)]
    [InlineData("2 ^ 3 ^ 2", 512)]
    [InlineData(" pow( Hs, 1.5 ) / sqrt(tz + 8) ", 2)]
    [InlineData("max(tp, 1e2) * ln(exp(2.5E-1))", 25)]
    public void Arithmetic_has_the_usual_precedence(string text, double expected) =>
        Near.Relative(expected, Formula.Parse(text).At(Sea), 1e-14);

    [Theory]
    [InlineData("hs * tq", 6)]
    [InlineData("2 hs", 3)]
    [InlineData("pow(hs)", 7)]
    [InlineData("(hs + 1", 8)]
    [InlineData("hs *", 5)]
    [InlineData("System.IO.File.Delete('x')", 1)]
    [InlineData("", 1)]
    public void A_mistake_is_shown_at_its_position(string text, int position) =>
        Assert.Equal(position, Assert.Throws<FormulaException>(() => Formula.Parse(text)).Position);

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("nested", Assert.Throws<FormulaException>(() => Formula.Parse(new string('(', 1900))).Message);

    [Fact]
    public void Any_text_is_a_formula_or_a_mistake_within_it()
    {
        string[] pieces = ["hs", "tp", "1", "2.5", "e", "+", "-", "*", "/", "^", "(", ")", ",", " ", "pow(", "ln(", ".", "é"];
        var random = new KeyedRandom(1, "formulas");
        var formulas = 0;
        for (var trial = 0; trial < 5000; trial++)
        {
            var text = string.Concat(Enumerable.Range(0, random.NextIndex(8)).Select(_ => pieces[random.NextIndex(pieces.Length)]));
            var error = Record.Exception(() => Formula.Parse(text).At(Sea));
            if (error is null) formulas++;
            else Assert.InRange(Assert.IsType<FormulaException>(error).Position, 1, text.Length + 1);
        }

        Assert.True(formulas > 100);
    }

    [Fact]
    public void A_negative_scale_names_the_sea_state() => Assert.Contains(
        "Hs 4 m",
        Assert.Throws<NotComputableException>(() => new FormulaResponse(Law.Gumbel, Formula.Parse("hs"), Formula.Parse("hs - 5")).In(Sea))
            .Message);
}
