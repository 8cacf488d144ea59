using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Inputs;
using WaveCluster.Studies.Keys;
using Heading = WaveCluster.Metocean.Responses.Heading;

namespace WaveCluster.Studies.Responses;

internal sealed record RaoSettings(Input Source, RaoOptions Options, Heading Heading, Law PeakLaw) : ResponseSettings
{
    private static readonly Key<Input> FileKey = new("file", Kinds.File, "The RAO: a table, or a WAMIT .4 file.") { Required = true };
    private static readonly Key<double> Bow =
        new("heading", Kinds.Between(-360, 360), "Where the bow points, in degrees clockwise from north.");

    private static readonly Key<double> Relative =
        new("relative_heading", Kinds.Between(-360, 360), "One heading for all sea states, in degrees as the file names them.");

    private static readonly Key<HeadingConvention> Convention = new(
        "convention",
        Kinds.Choice(("from_bow", HeadingConvention.FromBow), ("wamit", HeadingConvention.Wamit)),
        "Whether the file's head sea is 0 (from_bow) or 180 (wamit, the default for a .4 file).");

    private static readonly Key<double> Spreading = new("spreading", Kinds.Between(0.5, 200), "The power n of cosⁿ spreading over ±90°.");

    private static readonly Key<int> Mode = new(
        "mode",
        Kinds.Whole(1, 1000).Or("surge", 1).Or("sway", 2).Or("heave", 3).Or("roll", 4).Or("pitch", 5).Or("yaw", 6),
        "Which of the file's modes: its number, or surge, sway, heave, roll, pitch or yaw.");

    private static readonly Key<double> LengthScale = new("length_scale", Kinds.Positive, "WAMIT's ULEN in metres, which rotations need.");

    private static readonly Key<RaoAxis> Axis = new(
        "axis",
        Kinds.Choice(("rad_per_s", RaoAxis.RadPerS), ("hz", RaoAxis.Hz), ("period", RaoAxis.Period)),
        "What the first column holds, where the file does not say.");

    public override Law Law => PeakLaw;

    public override Input File => Source;

    public override double SecondsPerState => 3e-7;

    public static Form<ResponseSettings> Form() => ResponseTypes.Form(
        [FileKey, Bow, Relative, Convention, Spreading, Mode, LengthScale, Axis, ResponseTypes.DecayRate, ResponseTypes.Asymptote], rao =>
        {
            if (rao.Has(Bow) && rao.Has(Relative))
            {
                throw rao.Fault(Relative, "The RAO has both 'heading' and 'relative_heading'.", "Keep one.");
            }

            var file = rao.Get(FileKey);
            var convention = rao.Optional(Convention)
                ?? (file.Name.EndsWith(".4", StringComparison.Ordinal) ? HeadingConvention.Wamit : default);
            return new RaoSettings(
                file,
                new RaoOptions { Mode = rao.Optional(Mode), LengthScale = rao.Optional(LengthScale), Axis = rao.Optional(Axis) },
                new Heading(rao.Optional(Bow), rao.Optional(Relative), convention, rao.Optional(Spreading)),
                rao.Optional(ResponseTypes.DecayRate) ?? Law.Rayleigh);
        });

    public override ReadingAccount Account(DataCache cache)
    {
        var (rao, account) = Read(cache);
        if (rao.Headings.Count < 2) return account;
        if (Heading is { Bow: null, Relative: null })
        {
            throw new InputException(
                Source.Name,
                null,
                $"The RAO has {rao.Headings.Count} headings, and the study chooses none.",
                "Set 'heading' or 'relative_heading' on the response.");
        }

        var headSea = Heading.Convention == HeadingConvention.Wamit ? 180 : 0;
        return Heading.Bow is null
            ? account
            : account with { Notes = [.. account.Notes, $"The RAO's heading {headSea} is taken as a head sea."] };
    }

    protected override Response Exact(TaskContext context) => context.Cache.Get(
        (Source, Options, Heading, Law, context.Site.Settings.Spectrum),
        () => new RaoResponse(Read(context.Cache).Value, Heading, context.Site.Spectrum, Law));

    private Reading<Rao> Read(DataCache cache) => cache.Get((Source, Options), () => RaoReader.Read(Source.File, Options));
}
