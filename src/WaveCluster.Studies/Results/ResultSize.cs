using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;
using WaveCluster.Work;

namespace WaveCluster.Studies.Results;

/// <summary>Holds a study's results to their limits, as early as their size can be known.</summary>
internal static class ResultSize
{
    public const double MostRows = 100e6, MostCsvBytes = 20e9, MostStoredBytes = 2e9;

    public const string Remedy = "Use fewer cases, return periods, replicates or tables, or split the study.";

    /// <summary>Reading the settings of every task would take minutes for just the studies that must be refused at once.</summary>
    private const int TasksSampled = 64;

    /// <summary>A quantity's name, the numbers and the commas.</summary>
    private const int UsualRowBytes = 50;

    /// <summary>The tasks that run first may be larger than the rest, so a study is not stopped for being near the limit.</summary>
    private const double Doubt = 1.25;

    /// <summary>Why the settings alone put the results past a limit; null where they do not.</summary>
    public static string? ExcessOf(StudyFile file, bool writesTables)
    {
        var space = file.Space;
        var splitting = Splitting.ForTasks(space.Tasks);
        var labelBytes = file.Sweep.Axes.Sum(axis => axis.Labels.Average(label => label.Length + 1.0));
        double rows = 0, csvBytes = 0, stored = 0, held = 0, mostHeld = 0;
        foreach (var (index, name) in file.AnalysisNames.Index())
        {
            var sample = Sample(file, index);
            foreach (var (site, analysis, _) in sample.OfType<TaskSettings>().Where(task => task.Analysis is not null))
            {
                var own = analysis!.Rows().ToList();
                var cases = (double)space.Cases / sample.Count;
                var tasks = (double)space.TasksOf(index) / sample.Count;
                rows += cases * own.Count;
                csvBytes += cases * own.Sum(row => UsualRowBytes + labelBytes + name.Length + row.Unit.Length);
                stored += tasks * sizeof(double) * analysis.NumbersStored(writesTables);

                // The partial results of all tasks that wait for blocks are stored together.
                var partials = sizeof(double) * analysis.NumbersInBlocks(writesTables);
                held += analysis.Seconds(site) >= splitting.BlocksFrom ? tasks * partials : 0;
                mostHeld = Math.Max(mostHeld, partials);
            }
        }

        if (rows > MostRows)
            return $"The results would have about {rows:N0} rows, and the limit is {MostRows:N0}.";
        if (csvBytes > MostCsvBytes)
            return $"results.csv would take about {Gigabytes(csvBytes)}, and the limit is {Gigabytes(MostCsvBytes)}.";

        var most = Math.Max(stored, Math.Max(held, mostHeld));
        return most > MostStoredBytes ? TooMuchToStore(most) : null;
    }

    /// <summary>Tables and warnings depend on the data, so their size is judged from the first tasks that run.</summary>
    /// <exception cref="InvalidJobException">At this rate, the study's results cannot be stored.</exception>
    public static void CheckPace(StudyPlan plan, IReadOnlyList<TaskResult> results)
    {
        var space = plan.File.Space;
        var expected = results.GroupBy(result => space.AnalysisOf(result.Task))
            .Sum(alike => space.TasksOf(alike.Key) * alike.Average(result => BytesOf(result, plan.WritesTables)));
        if (expected > Doubt * MostStoredBytes)
            throw new InvalidJobException([$"{TooMuchToStore(expected)} {Remedy}"]);
    }

    /// <exception cref="InvalidJobException">So many bytes cannot be stored.</exception>
    public static void Check(long bytes)
    {
        if (bytes > MostStoredBytes)
            throw new InvalidJobException([$"{TooMuchToStore(bytes)} {Remedy}"]);
    }

    private static string TooMuchToStore(double bytes) =>
        $"The results would take about {Gigabytes(bytes)} to store, and the limit is {Gigabytes(MostStoredBytes)}.";

    private static string Gigabytes(double bytes) => $"{bytes / 1e9:#,0.#} GB";

    /// <summary>The settings of all tasks of an analysis, or of some drawn at random; null for one whose settings are wrong.</summary>
    private static List<TaskSettings?> Sample(StudyFile file, int analysis)
    {
        var reader = file.NewReader();
        var random = new KeyedRandom(seed: 1, "size", analysis);
        var count = (int)file.Space.TasksOf(analysis);
        var sample = new List<TaskSettings?>();
        for (var i = 0; i < Math.Min(count, TasksSampled); i++)
        {
            var task = file.Space.NthTaskOf(analysis, count <= TasksSampled ? i : random.NextIndex(count));
            TaskSettings? settings = null;
            reader.Binder.Attempt(() => settings = reader.Task(task, usesModel: false));
            sample.Add(settings);
        }

        return sample;
    }

    /// <param name="withTables">False where only the first case has tables, for the report.</param>
    private static double BytesOf(TaskResult result, bool withTables)
    {
        var columns = withTables ? result.Tables.SelectMany(table => table.Columns) : [];
        return sizeof(double) * (result.Values.Length + result.Lower.Length + result.Upper.Length)
            + result.Caveats.Sum(caveat => caveat.Code.Length + caveat.Message.Length + caveat.Remedy.Length)
            + result.Notes.Sum(note => note.Length)
            + (result.Failure?.Length ?? 0)
            + columns.Sum(column => (double)sizeof(double) * column.Numbers.Length + column.Texts.Sum(text => text.Length + 1.0));
    }
}
