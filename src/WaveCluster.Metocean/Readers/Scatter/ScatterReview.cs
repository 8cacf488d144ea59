using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>The doubts about a scatter diagram that has been read.</summary>
internal static class ScatterReview
{
    /// <param name="byHs">The diagram as its file has it, turned so that Hs runs down the side.</param>
    /// <param name="metres">The metres in the file's unit of Hs.</param>
    /// <param name="holdsShares">Whether the cells are shares of a whole, and so were rounded.</param>
    public static void Write(ScatterDiagram diagram, ScatterGrid byHs, double metres, bool holdsShares, AccountBuilder account)
    {
        var highestFilled = diagram.Weights.ToList().FindLastIndex(row => row.Any(weight => weight > 0));
        if (holdsShares && highestFilled < diagram.HsClasses.Count - 1)
        {
            account.Warn(
                "scatter_tail_lost",
                $"The classes above Hs {diagram.HsClasses[highestFilled].Upper:0.##} m are all 0, "
                + "so rounding has probably removed the highest sea states.",
                "Use the diagram in counts or with more decimals, or the record that it was made from.");
        }

        var openRow = Array.FindIndex(byHs.Rows, label => double.IsNaN(label.Upper));
        if (openRow >= 0 && byHs.Weights[openRow].Sum() > 0)
        {
            account.Warn(
                "open_class",
                $"The highest class of Hs has no upper limit, and was taken to end at {diagram.HsClasses[^1].Upper:0.##} m.",
                "If higher seas were seen, give it its real limits, or use the record that the diagram was made from.");
        }

        if (byHs.Rows.Length > 1 && byHs.Rows.All(label => label.IsCentre))
            ReviewCentres(diagram.HsClasses[0].Centre, diagram.HsClasses[1].Centre, account);
        ReviewAxes(byHs, metres, account);
    }

    /// <summary>Centres run 0.5, 1.5 and so on. Labels that run 0, 1 or 1, 2 are more likely the lower or the upper limits.</summary>
    private static void ReviewCentres(double first, double second, AccountBuilder account)
    {
        if (first == 0 || Math.Abs(second - 2 * first) < ScatterClasses.Rounding)
        {
            account.Warn(
                "class_labels",
                $"The Hs labels {first:0.##}, {second:0.##} and so on were read as class centres, but look like class limits.",
                "If they are limits, write the labels as ranges, such as 1-2.");
        }
    }

    private static void ReviewAxes(ScatterGrid byHs, double metres, AccountBuilder account)
    {
        if (byHs.DoubtfulSide is { } side)
        {
            account.Warn(
                "axes_doubtful",
                $"The classes down the side were read from column {side + 1}, but column {side} could hold them too.",
                "Name the right one in the header, such as Hs, and give every column of counts its label.");
        }

        if (byHs.MeanOfRows() * metres > byHs.Transposed().MeanOfRows())
        {
            account.Warn(
                "axes_doubtful",
                "The mean Hs in metres exceeds the mean period in seconds, which no sea does.",
                "Check `axes` and the unit of Hs.");
        }
    }
}
