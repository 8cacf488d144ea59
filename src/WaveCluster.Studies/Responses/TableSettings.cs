using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Execution;
using WaveCluster.StudyFiles.Inputs;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Responses;

internal sealed record TableSettings(Input Source, Law TableLaw, double Hours) : ResponseSettings
{
    private static readonly Key<Input> FileKey =
        new("file", Kinds.File, "A table with the columns hs, tp and the parameters.") { Required = true };

    public override Law Law => TableLaw;

    public override Input File => Source;

    public static KeyMap<ResponseSettings> Keys() =>
        ResponseTypes.KeysOf([FileKey, ResponseTypes.Distribution, ResponseTypes.Hours, ResponseTypes.Asymptote], table =>
    {
        var law = table.Get(ResponseTypes.Distribution);
        return new TableSettings(table.Get(FileKey), law, law == Law.Gumbel ? table.Get(ResponseTypes.Hours) : 0);
    });

    public override ReadingAccount Account(DataCache cache) => Read(cache).Account;

    protected override Response Exact(TaskContext context) => new TableResponse(Law, Read(context.Cache).Value, Hours);

    private Reading<ParameterTable> Read(DataCache cache) =>
        cache.Get((Source, Law), () => ParameterTableReader.Read(Source.File, ParametricResponse.ParameterNames(Law)));
}
