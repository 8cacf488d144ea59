using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class ScatterReaderTests
{
    [Theory]
    [InlineData("Hs\\Tp,5,7,9\n0.5,1200,300,0\n1.5,0,40,5")]
    [InlineData("Tp (s) \\ Hs (m),0.5,1.5\n5,1200,\n7,300,40\n9,-,5")]
    [InlineData("Tp/Hs,5,7,9\n0.5,1200,300,0\n1.5,0,40,5")]
    [InlineData("HS/TP,4-6 | 78%,6-8 | 22%,8-10 | 0%\n01.0-02.0 | 3%,0,40,5\n00.0-01.0 | 97%,1200,300,0")]
    [InlineData("Hs/Tp,\"(4, 6]\",\"(6, 8]\",\"(8, 10]\"\n\"(0.0, 1.0]\",1200,300,0\n\"(1.0, 2.0]\",0,40,5")]
    [InlineData("Hs/Tp;<6;6 to 8;>8\n0,0-0,9;1.200;300;0\n1,0-1,9;0;40;5")]
    [InlineData("Hs/Tp;5;7;9\n0.5;1.200;300;0\n1.5;0;40;5")]
    [InlineData("Made data, 2001\n,Peak period (s)\nHs (m),5,7,9,Sum\n0.5,\"1,200\",300,0,1500\n1.5,0,40,5,45\nTotal,1200,340,5,1545")]
    [InlineData("Hs (cm) / Tp (s),5,7,9\n50,1200,300,0,1500\n150,0,40,5,45\n,1200,340,5,1545")]
    [InlineData("Hs,Tp,4,6,8\nfrom,to,6,8,10\n0,1,1200,300,0\n1,2,0,40,5")]
    [InlineData("Hs \\ Tp   5   7   9\n0.5   1200 300   0\n1.5      0  40   5")]
    [InlineData("# Hs down, Tp across\n   5   7   9\n0.5 1200 300 0\n1.5 0 40 5")]
    [InlineData("9,7,5,Hs/Tp\n0,300,1200,0.5\n5,40,0,1.5")]
    [InlineData("hs,tp,count\n0.5,5,1200\n0.5,7,300\n1.5,7,40\n1.5,9,5")]
    public void Any_usual_layout_gives_the_same_diagram(string text) => AssertClean(ScatterReader.Read(File(text), null).Value);

    [Fact]
    public void A_workbook_gives_the_same_diagram() => AssertClean(
        ScatterReader.Read(
            File(Workbook(("A", [[null, "Hs/Tp", 5, 7, 9], [null, 0.5, 1200, 300], [null, 1.5, null, 40, 5]]))), null).Value);

    [Fact]
    public void An_unlabelled_diagram_is_refused_until_its_axes_are_stated()
    {
        var file = File(",5,7,9\n0.5,1200,300,0\n1.5,0,40,5");
        Refused(() => ScatterReader.Read(file, null), "axes: {rows: hs, columns: tp}");
        AssertClean(ScatterReader.Read(file, new(ScatterAxis.Hs, ScatterAxis.Tp)).Value);
        Assert.Contains("axes_doubtful", ScatterReader.Read(file, new(ScatterAxis.Tz, ScatterAxis.Hs)).Codes());
        Refused(() => ScatterReader.Read(file, new(ScatterAxis.Tz, ScatterAxis.Tp)), "One axis must be Hs");
    }

    [Fact]
    public void Uneven_classes_keep_their_labels_as_centres() => Assert.Equal(
        [new(0, 0.25, 0.5), new(0.5, 0.75, 1), new(1, 1.5, 2), new ClassInterval(2, 3, 4)],
        ScatterReader.Read(File("Hs/Tz,5,7\n0.25,1,1\n0.75,1,1\n1.5,1,1\n3,1,1"), null).Value.HsClasses);

    [Theory]
    [InlineData("Hs/Tp,5,7\n0.5,60.5,30\n1.5,4.5,5\n2.5,0.0,0.0", "scatter_tail_lost")]
    [InlineData("Hs/Tp,5,7\n0.5,605,3000\n1.5,45,5\n2.5,0,0", "")]
    [InlineData("Hs/Tp,5,7\n1,6,3\n2,4,5", "class_labels")]
    [InlineData("Hs/Tp,,7,9\n0.5,4,1,1\n1.5,3,1,1\n2.5,2,1,1", "axes_doubtful")]
    [InlineData("Tp,Hs,7,9\n1,0.5,1,1\n2,1.5,1,1\n3,2.5,1,1", "")]
    public void Doubts_are_warned_of(string text, string code) =>
        Assert.Equal(code, string.Concat(ScatterReader.Read(File(text), null).Codes()));

    [Theory]
    [InlineData("Hs/Tp,5,7\n0.5,1,-2\n1.5,1,1", "made:2: The count -2 is negative")]
    [InlineData("Hs/Tp,5,7\n0.5,1,x\n1.5,1,1", "made:2: The count 'x' is not a number")]
    [InlineData("Hs/Tp,5,7\n0.5,0,0\n1.5,0,0", "add up to nothing")]
    [InlineData("Hs/Tp,5,7\n0.5,1,1\n1.5,1,1\n2.5x,1,1", "made:4: '2.5x' is not the label")]
    [InlineData("Hs/Tp,?,5,7\n0.5,3,1,1\n1.5,9,1,1\n2.5,2,1,1", "made:1: '?' is not the label")]
    [InlineData("Hs/Tp,5,7\n0-2,1,1\n1-3,1,1", "overlaps")]
    [InlineData("Hs/Tp;5;7\n1;1,200;300\n2;1;1", "made:2: The comma in '1,200'")]
    [InlineData("Hs/Tp,０,5,7\n0.5,3,1,1\n1.5,9,1,1\n2.5,2,1,1", "made:1: '０' is not the label")]
    [InlineData("Hs/Tp,#REF!,7,9\n0.5,8,1,1\n1.5,6,1,1\n2.5,1,1,1", "made:1: '#REF!' is not the label")]
    [InlineData("just words", "No scatter diagram")]
    public void A_bad_diagram_is_refused(string text, string expected) => Refused(() => ScatterReader.Read(File(text), null), expected);

    private static void AssertClean(ScatterDiagram diagram)
    {
        Assert.Equal([new(0, 0.5, 1), new ClassInterval(1, 1.5, 2)], diagram.HsClasses);
        Assert.Equal([new(4, 5, 6), new(6, 7, 8), new ClassInterval(8, 9, 10)], diagram.PeriodClasses);
        Assert.Equal(PeriodKind.Tp, diagram.Period);
        Assert.Equal([1200, 300, 0, 0, 40, 5], diagram.Weights.SelectMany(row => row));
    }
}
