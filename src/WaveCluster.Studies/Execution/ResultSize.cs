using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Holds a study's results to their limits, as early as their size can be known.</summary>
internal static class ResultSize
{
    public const double MostRows = 100e6, MostCsvBytes = 20e9, MostStoredBytes = 20e9;

    public const string Remedy = "Use fewer cases, return periods, replicates or tables, or split the study.";

    /// <summary>Reading the settings of every task would take minutes for just the studies that must be refused at once.</summary>
    private const int TasksSampled = 64;

    /// <summary>A quantity's name, the numbers and the commas.</summary>
    private const int UsualRowBytes = 50;

    /// <summary>The tasks that run first may be larger than the rest, so a study is stopped only at this many times the limit.</summary>
    private const double Margin = 1.25;

    private const double BytesInGigabyte = 1e9;

    /// <summary>Why the settings alone put the results past a limit. Null where they do not.</summary>
    public static string? ExcessOf(StudyFile file, bool writesTables)
    {
        var space = file.Space;
        var splitting = Splitting.ForTasks(space.Tasks);
        var labelBytes = file.Sweep.Axes.Sum(axis => axis.Labels.Average(label => label.Length + 1.0));
        var rows = 0.0;
        var csvBytes = 0.0;
        var resultBytes = 0.0;

        // The partial results of all tasks that wait for blocks are stored together. Any other task holds only its own.
        var waitingBytes = 0.0;
        var largestTaskBytes = 0.0;
        foreach (var (analysis, name) in file.AnalysisNames.Index())
        {
            var sample = Sample(file, analysis);
            var casesEach = (double)space.Cases / sample.Count;
            var tasksEach = (double)space.TasksOf(analysis) / sample.Count;
            foreach (var task in sample.OfType<TaskSettings>())
            {
                var own = task.Calculation.Rows().ToList();
                var description = new TaskDescription([], [], task.Analysis.SubjectAt(task.Site));
                rows += casesEach * own.Count;
                csvBytes += casesEach * own.Sum(row => UsualRowBytes + labelBytes + name.Length + description.UnitOf(row.Quantity).Length);

                var footprint = task.Calculation.Footprint(writesTables);
                resultBytes += tasksEach * sizeof(double) * (own.Count + footprint.Bounds + footprint.TableCells);
                var partialBytes = sizeof(double) * footprint.InBlocks;
                largestTaskBytes = Math.Max(largestTaskBytes, partialBytes);
                if (task.Calculation.Workload(task.Site).Seconds >= splitting.BlocksFrom)
                    waitingBytes += tasksEach * partialBytes;
            }
        }

        if (rows > MostRows)
            return $"The results would have about {rows:N0} rows, and the limit is {MostRows:N0}.";
        if (csvBytes > MostCsvBytes)
            return $"results.csv would take about {Gigabytes(csvBytes)}, and the limit is {Gigabytes(MostCsvBytes)}.";

        var most = Math.Max(resultBytes, Math.Max(waitingBytes, largestTaskBytes));
        return most > MostStoredBytes ? TooMuchToStore(most) : null;
    }

    /// <summary>Tables and warnings depend on the data, so their size is judged from the first tasks that run.</summary>
    /// <exception cref="InvalidJobException">At this rate, the study's results cannot be stored.</exception>
    public static void CheckPace(StudyPlan plan, IReadOnlyList<TaskResult> results)
    {
        var space = plan.File.Space;
        var expected = results.GroupBy(result => space.AnalysisOf(result.Task))
            .Sum(alike => space.TasksOf(alike.Key) * alike.Average(result => BytesOf(result, plan.WritesTables)));
        if (expected > Margin * MostStoredBytes)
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

    private static string Gigabytes(double bytes) => $"{bytes / BytesInGigabyte:#,0.#} GB";

    /// <summary>The settings of all tasks of an analysis, or of some drawn at random. Null for one that has none, or wrong ones.</summary>
    private static List<TaskSettings?> Sample(StudyFile file, int analysis)
    {
        var reader = file.NewReader();
        var random = new KeyedRandom(seed: 1, "size", analysis);
        var count = (int)file.Space.TasksOf(analysis);
        var sample = new List<TaskSettings?>();
        for (var i = 0; i < Math.Min(count, TasksSampled); i++)
        {
            var task = file.Space.NthTaskOf(analysis, count <= TasksSampled ? i : random.NextIndex(count));
            sample.Add(reader.Binder.ReadOrNull(() => reader.Task(task)));
        }

        return sample;
    }

    /// <param name="withTables">False where only the first case has tables, for the report.</param>
    private static double BytesOf(TaskResult result, bool withTables)
    {
        static double NumberBytes(Estimates numbers) =>
            (double)sizeof(double) * (numbers.Values.Length + numbers.Lower.Length + numbers.Upper.Length);

        var columns = withTables ? result.Tables.SelectMany(table => table.Columns) : [];
        return NumberBytes(result.Estimates)
            + result.Remarks.Select(each => each.Remark).Distinct().Sum(remark => remark.Message.Length + remark.Remedy.Length)
            + result.Notes.Sum(note => note.Text.Length)
            + columns.Sum(column => NumberBytes(column.Estimates) + column.Texts.Sum(text => text.Length + 1.0));
    }
}
