namespace WaveCluster.Metocean.Responses;

/// <summary>The degrees between two neighbouring headings of an RAO, round the circle. <paramref name="End"/> may pass 360.</summary>
internal readonly record struct HeadingGap(double Start, double End)
{
    /// <summary>Headings that were written in radians with two decimals are off by up to this many degrees.</summary>
    public const double Rounding = 0.3;

    /// <summary>Whether a heading lies between the two, and not at either.</summary>
    public bool Holds(double heading)
    {
        var past = Conventions.Bearing(heading - Start);
        return past > Rounding && past < End - Start - Rounding;
    }
}

/// <summary>Finds where a structure meets waves from headings that its RAO says too little about.</summary>
internal static class HeadingGaps
{
    /// <summary>Across more than this many degrees, a straight line can miss the whole of a response's peak.</summary>
    public const double Widest = 90;

    /// <summary>A share of the waves' energy that no amplitude could make matter, such as the edge of a narrow fan.</summary>
    private const double NegligibleShare = 1e-4;

    /// <summary>A gap that is too wide and in which a heading is needed; null where there is none.</summary>
    /// <param name="main">The waves' main heading; null where they may have any.</param>
    public static HeadingGap? Needed(RaoCircle rao, Heading heading, double? main)
    {
        var fan = heading.Fan();
        foreach (var gap in rao.Headings.Zip(rao.Headings.Skip(1), (start, end) => new HeadingGap(start, end)))
        {
            // One curve says nothing of any other heading, however near its own mirror image is.
            var isTooWide = rao.HasOneCurve || gap.End - gap.Start > Widest + 2 * HeadingGap.Rounding;
            var share = main is null ? 1 : fan.Where(ray => gap.Holds(main.Value + ray.Offset)).Sum(ray => ray.Share);
            if (isTooWide && share > NegligibleShare) return gap;
        }

        return null;
    }
}
