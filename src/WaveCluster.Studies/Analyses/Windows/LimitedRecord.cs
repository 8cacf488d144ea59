using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Windows;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>All rows of a record under one task's limits. The task's months, sectors and resamples all take their waits from it.</summary>
internal sealed class LimitedRecord
{
    /// <summary>The share of the rows in which a response may be stretched without a warning.</summary>
    private const double AllowedStretch = 0.01;

    private readonly Dictionary<ResponseSettings, SignificantAmplitudes> amplitudes;

    /// <exception cref="NotComputableException">The record lacks a limited period, or a response needs periods that it lacks.</exception>
    public LimitedRecord(IReadOnlyList<Limit> limits, IReadOnlyList<double> hours, TaskContext context)
    {
        var observations = ((RecordSite)context.Site).Whole.Observations;
        var table = observations.Record.Table;
        var responses = new ValueList<ResponseSettings>(limits.OfType<ResponseLimit>().Select(limit => limit.Response));
        amplitudes = context.Cache.Get((observations, responses), () =>
            responses.ToDictionary(each => each, each => SignificantAmplitudes.Of(each.Create(context), observations)));
        Columns = [.. limits.Select(limit => (limit, ColumnOf(limit, table)))];

        var clock = context.Cache.Get(observations, () => new RecordClock(observations.Record));
        Weather = new Workability(clock, Columns.Select(each => each.Column));
        Searches = [.. hours.Select(duration => new WindowSearch(Weather, duration))];
    }

    public IReadOnlyList<(Limit Limit, LimitedColumn Column)> Columns { get; }

    public Workability Weather { get; }

    /// <summary>One for each duration.</summary>
    public IReadOnlyList<WindowSearch> Searches { get; }

    /// <summary>Passes on how each response was read, and what is doubtful about it.</summary>
    public void ReviewResponses(Findings findings, DataCache cache)
    {
        foreach (var (settings, found) in amplitudes)
        {
            ResponseChecks.Reading(findings, settings, cache);

            // Work is done in usual seas, so the reader's judgement of an RAO's range stands here.
            foreach (var caveat in settings.Account(cache).Caveats.Where(caveat => caveat.Code == RaoBand.MissesSeaCode))
                findings.Warn(caveat);
            if (found.StretchedShare > AllowedStretch)
                findings.Warn(found.Response.StretchCaveat!);
        }
    }

    private LimitedColumn ColumnOf(Limit limit, RecordTable table) => limit switch
    {
        ResponseLimit ofResponse => new LimitedColumn(amplitudes[ofResponse.Response].Values, limit.Value),
        VariableLimit own when table.Has(own.Variable) =>
            new LimitedColumn(table[own.Variable], limit.Value) { Heights = own.Height is null ? default : table[own.Height] },
        _ => throw new NotComputableException($"The record has no {limit.Subject}. Remove its limit, or name its column."),
    };
}
