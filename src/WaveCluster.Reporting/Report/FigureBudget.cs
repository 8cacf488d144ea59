namespace WaveCluster.Reporting.Report;

/// <summary>Leaves out the figures for which the page has no room, and numbers the others.</summary>
internal static class FigureBudget
{
    public const int MostFigures = 80;

    private const int MostBytes = 3_500_000;

    /// <param name="lastInLine">The topics whose figures get only the room that all others leave.</param>
    /// <returns>The parts without their empty topics, and without those that then have none.</returns>
    public static List<Part> Fit(IReadOnlyList<Part> parts, IEnumerable<Topic> lastInLine)
    {
        var all = parts.SelectMany(part => part.Topics).SelectMany(topic => topic.Figures).Where(figure => !figure.IsEmpty).ToList();
        var last = lastInLine.SelectMany(topic => topic.Figures).ToHashSet();
        var kept = FirstThatFit(all.OrderBy(last.Contains));
        foreach (var (index, figure) in all.Where(kept.Contains).Index())
            figure.Number = index + 1;

        IReadOnlyList<Topic> TopicsOf(Part part) => [.. part.Topics.Select(topic => With(topic, kept)).Where(topic => !topic.IsEmpty)];
        return [.. parts.Select(part => part with { Topics = TopicsOf(part) }).Where(part => part.Topics.Count > 0)];
    }

    private static HashSet<Figure> FirstThatFit(IEnumerable<Figure> figures)
    {
        var kept = new HashSet<Figure>();
        var bytes = 0;
        foreach (var figure in figures)
        {
            if (kept.Count == MostFigures || bytes + figure.Bytes > MostBytes)
                continue;

            kept.Add(figure);
            bytes += figure.Bytes;
        }

        return kept;
    }

    private static Topic With(Topic topic, HashSet<Figure> kept)
    {
        var isCut = topic.Figures.Any(figure => !figure.IsEmpty && !kept.Contains(figure));
        return topic with
        {
            Figures = [.. topic.Figures.Where(kept.Contains)],
            Notes = isCut ? [.. topic.Notes, "Figures are left out here, to keep the page small."] : topic.Notes,
        };
    }
}
