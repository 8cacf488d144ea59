using System.Collections.Concurrent;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Inputs;

namespace WaveCluster.Studies;

/// <summary>The files that the tasks of a study read, and what reading them shows.</summary>
/// <param name="studyPath">Names the faults that lie in the study, such as a variable that its record lacks.</param>
internal sealed class StudyData(string studyPath, StudyUses uses, DataCache cache)
{
    private readonly HashSet<DataSource> sources = [];
    private readonly HashSet<ResponseSettings> responseFiles = [];

    /// <summary>The positions that a sweep found in a grid.</summary>
    public HashSet<GeoPosition> WetPoints { private get; init; } = [];

    public IReadOnlyCollection<DataSource> Sources => sources;

    /// <summary>
    /// The sources that are read before any work starts. The first wet point of a grid stands for the others: a fault that only some
    /// points have fails their cases, and leaves the rest of the map.
    /// </summary>
    private IEnumerable<DataSource> Checked => sources.DistinctBy(source =>
        source is RecordSource { Options.Position: { } position } record && WetPoints.Contains(position)
            ? record with { Options = record.Options with { Position = null } }
            : source);

    /// <returns>Whether the source is new.</returns>
    public bool Add(DataSource source) => sources.Add(source);

    public void Add(ResponseSettings? response)
    {
        if (response?.File is not null)
            responseFiles.Add(response);
    }

    /// <summary>Has the records that are read at several positions unpacked once for them all. Every source must have been added.</summary>
    public void ShareGrids(InputCatalogue inputs)
    {
        var grids = sources.OfType<RecordSource>()
            .Where(record => record.Options.Position is not null)
            .GroupBy(record => record.Files, record => record.Options.Position!.Value)
            .Where(positions => positions.Distinct().Skip(1).Any())
            .ToList();
        if (grids.Count == 0)
            return;

        inputs.Grids.Positions = [.. grids.SelectMany(positions => positions).Distinct()];
        cache.Grids = grids.ToDictionary(positions => positions.Key, positions => inputs.Share(positions.Key));
    }

    /// <summary>How the sites' and responses' files were understood.</summary>
    public IEnumerable<ReadingAccount> Accounts() =>
        Checked.Select(AccountOf).Concat(responseFiles.DistinctBy(each => each.File).Select(each => each.Account(cache)));

    /// <summary>Reads everything, on so many threads at most.</summary>
    public IEnumerable<InputFault> Faults(int threads)
    {
        // In reverse, so that the sites that run first are those left in the cache.
        Action[] readings =
        [
            .. Checked.Reverse().SelectMany(ReadingsOf),
            .. responseFiles.Select<ResponseSettings, Action>(response => () => response.Account(cache)),
        ];
        var faults = new IReadOnlyList<InputFault>?[readings.Length];
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
        Parallel.ForEach(Partitioner.Create(readings, loadBalance: true), options, (read, _, index) =>
        {
            try
            {
                read();
            }
            catch (InputException error)
            {
                faults[index] = error.Faults;
            }
        });
        return faults.SelectMany(found => found ?? []);
    }

    private IEnumerable<Action> ReadingsOf(DataSource source)
    {
        if (source is RecordSource record && uses.MainViewOf(record) is not null)
            return uses.ViewsOf(record).Select<(RecordView View, int Line), Action>(each => () => Read(record, each.View, each.Line));

        return [() => AccountOf(source)];
    }

    private void Read(RecordSource source, RecordView view, int line)
    {
        var record = source.Open(cache);
        if (record.WhyLacking(view) is { } lacking)
            throw new InputException(studyPath, line, $"{view.Purpose} {lacking.Cause}".TrimStart(), lacking.Remedy);

        var rows = record.Read(view).Value;
        var faults = new List<InputFault>();
        foreach (var (demand, lineOfKey) in uses.DemandsOn(source, view))
        {
            if (demand.WhyUnmet(record, rows) is { } unmet)
                faults.Add(new InputFault(studyPath, lineOfKey, unmet.Cause, unmet.Remedy));
        }

        if (faults.Count > 0)
            throw new InputException(faults);
    }

    private ReadingAccount AccountOf(DataSource source) =>
        source is RecordSource record ? record.Account(cache, uses.MainViewOf(record), uses.VariablesOf(record)) : source.Account(cache);
}
