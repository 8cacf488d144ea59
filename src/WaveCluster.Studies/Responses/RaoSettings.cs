using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Execution;
using WaveCluster.StudyFiles.Inputs;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Responses;

internal sealed record RaoSettings(Input Source, RaoOptions Options, HeadingSettings Headings, Law PeakDistribution) : ResponseSettings
{
    /// <summary>A rough cost of integrating the response spectrum of one sea state.</summary>
    private const double SpectrumSeconds = 3e-7;

    private static readonly Key<Input> FileKey =
        new("file", Kinds.File, "The RAO: a table, or a file of WAMIT, Hydrostar, OrcaFlex, Nemoh, Capytaine or AQWA.") { Required = true };

    private static readonly Key<int> Mode = new(
        "mode",
        Kinds.Whole(1, 1000).Or("surge", 1).Or("sway", 2).Or("heave", 3).Or("roll", 4).Or("pitch", 5).Or("yaw", 6),
        "Which of the file's modes: its number, or surge, sway, heave, roll, pitch or yaw.");

    private static readonly Key<string> Part =
        new("part", Kinds.Text, "Which of the file's bodies, draughts or blocks: its name, or its position from 1.");

    private static readonly Key<double> LengthScale =
        new("length_scale", Kinds.Positive, "WAMIT's ULEN in metres, which rotations and wave numbers need.");

    private static readonly Key<RaoAxis> Axis = new(
        "axis",
        Kinds.Choice(("rad_per_s", RaoAxis.RadPerS), ("hz", RaoAxis.Hz), ("period", RaoAxis.Period), ("wave_number", RaoAxis.WaveNumber)),
        "What the first column holds, where the file does not say.");

    private static readonly Key<double> WaterDepth = new(
        "depth",
        Kinds.Positive.Or("infinite", double.PositiveInfinity),
        "Metres of water, or infinite, for an RAO that is by wave number or per wave slope.");

    public override Law Law => PeakDistribution;

    public override Input File => Source;

    public override double SecondsPerState => SpectrumSeconds;

    public static KeyMap<ResponseSettings> Keys() => ResponseTypes.KeysOf(
        [FileKey, .. HeadingSettings.Keys, Mode, Part, LengthScale, Axis, WaterDepth, ResponseTypes.DecayRate, ResponseTypes.Asymptote],
        rao =>
        {
            var headings = HeadingSettings.Read(rao);
            var options = new RaoOptions
            {
                Mode = rao.Optional(Mode),
                Part = rao.Find(Part),
                LengthScale = rao.Optional(LengthScale),
                Axis = rao.Optional(Axis),
                Depth = rao.Optional(WaterDepth),
            };
            return new RaoSettings(rao.Get(FileKey), options, headings, rao.Optional(ResponseTypes.DecayRate) ?? Law.Rayleigh);
        });

    public override ReadingAccount Account(DataCache cache) => cache.Get((Source, Options, Headings, Unit), () =>
    {
        var (rao, ofFile) = Read(cache);
        var ofHeadings = Headings.Account(rao, Source.File);
        Caveat[] ofUnit = JudgeUnit(rao) is { } doubt ? [doubt] : [];
        return new ReadingAccount([.. ofFile.Notes, .. ofHeadings.Notes], [.. ofFile.Caveats, .. ofHeadings.Caveats, .. ofUnit]);
    });

    protected override Response Exact(TaskContext context) => context.Cache.Get(
        (Source, Options, Headings, Law, context.Site.Settings.Spectrum),
        () =>
        {
            var rao = Read(context.Cache).Value;
            return new RaoResponse(rao, Headings.For(rao), context.Site.Spectrum, Law);
        });

    /// <summary>
    /// Where the study labels the results with a unit of motion, warns if the file states another unit. If the file states none, warns
    /// if its amplitudes are implausible in the study's unit.
    /// </summary>
    private Caveat? JudgeUnit(Rao rao)
    {
        var name = Source.File.ShortName();
        if (MotionUnit.Of(Unit) is not { } labelled || labelled == rao.Unit)
            return null;

        if (rao.Unit is null)
            return labelled.Judge(rao, name);

        return new Caveat(
            "rao_unit_differs",
            $"The results are labelled {Unit}, but {name} is in {rao.Unit.Symbol}, and nothing is converted.",
            "Correct `unit`, or check `mode`.");
    }

    private Reading<Rao> Read(DataCache cache) => cache.Get((Source, Options), () => RaoReader.Read(Source.File, Options));
}
