using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>One reading of an RAO file: what the user asks of it, the choices that follow, and the doubts that all formats share.</summary>
internal sealed record RaoRequest(InputFile File, RaoOptions Options)
{
    /// <summary>A refusal lists the modes of up to four bodies.</summary>
    private const int MostModesListed = 4 * RaoModes.PerBody;

    public AccountBuilder Account { get; } = new();

    /// <summary>The file as warnings name it.</summary>
    public string Name => File.ShortName();

    /// <summary>The number in a cell; anything else is refused.</summary>
    public double Number(Row row, int column, string what) => TextTable.Number(File, row, column, what);

    /// <summary>The mode that is asked for, which may be left out where the file holds only one.</summary>
    public int Mode(IReadOnlyList<int> held) => Among(held, Options.Mode);

    /// <summary>The same from 1 to 6, where <see cref="Body"/> has taken care of higher modes.</summary>
    public int ModeOfBody(IReadOnlyList<int> held) =>
        Among(held, Options.Mode is > 0 ? RaoModes.WithinBody(Options.Mode.Value) : Options.Mode);

    /// <summary>Which of the bodies is read, from 0: that of <c>part</c>, or else of <c>mode</c>.</summary>
    public int Body(IReadOnlyList<string> names)
    {
        var ofMode = Options.Mode is > RaoModes.PerBody ? RaoModes.BodyOf(Options.Mode.Value) : (int?)null;
        var body = PartAmong(names) ?? ofMode;
        if (body >= names.Count || (ofMode is not null && ofMode != body))
        {
            throw File.Fault(
                null,
                $"Mode {Options.Mode} belongs to body {ofMode + 1}, which is not the one chosen or not among the file's {names.Count}.",
                "Set `mode` to 1 to 6, and choose a body with `part`.");
        }

        if (body is null && names.Count > 1)
        {
            Account.Warn(
                "rao_several_bodies",
                $"{Name} holds the RAOs of {Wording.QuoteAll(names)}. The first was taken.",
                "Set `part` to the name or position of one.");
        }

        return body ?? 0;
    }

    /// <summary>Which of one body's draughts or blocks is read, from 0. Where there are several, the user must choose.</summary>
    /// <param name="line">Where the second begins.</param>
    public int Alternative(IReadOnlyList<string> names, string what, int? line)
    {
        if (PartAmong(names) is { } chosen)
            return chosen;
        if (names.Count == 1)
            return 0;
        throw File.Fault(line, $"The file holds the {what} {Wording.QuoteAll(names)}.", "Set `part` to the name or position of one.");
    }

    /// <summary>For a format that has nothing to choose with <c>part</c>.</summary>
    public void RefusePart()
    {
        if (Options.Part is not null)
            throw File.Fault(null, "The file names no bodies, draughts or blocks.", "Remove `part`; modes from 7 are a second body's.");
    }

    /// <summary>For amplitudes whose mode the file does not give.</summary>
    public void WarnOfUncheckedMode()
    {
        if (Options.Mode is not { } mode)
            return;

        Account.Warn(
            "rao_mode_unchecked",
            $"{Name} does not say which mode it holds, so its amplitudes were read although they may not be those of mode {mode}.",
            "Check the file and remove `mode`, or name the mode in the header.");
    }

    /// <param name="speed">In the file's unit.</param>
    public void WarnOfForwardSpeed(double speed)
    {
        if (speed == 0)
            return;

        Account.Warn(
            "rao_forward_speed",
            $"{Name} is for a forward speed of {speed:G4}. Its cycles are counted at the waves' own frequency, not that of encounter.",
            "Use an RAO for zero speed, or allow for the different number of cycles.");
    }

    /// <param name="assumption">Follows the file's name in the message.</param>
    public void WarnOfUnit(string assumption, string remedy) => Account.Warn("rao_unit_assumed", $"{Name} {assumption}", remedy);

    /// <param name="what">Follows the file's name in the message.</param>
    public void WarnOfRowsLeftOut(string what, string remedy) => Account.Warn("rao_rows_left_out", $"{Name}: {what}", remedy);

    public void WarnOfMissingEnd(string marker) => Account.Warn(
        "rao_cut_short", $"{Name} lacks its closing line, {marker}, so rows or headings may be lost.", "Check that the file is whole.");

    /// <summary>Metres of water: deep, with a warning, unless the user says.</summary>
    /// <param name="use">What the depth is needed for, for the message.</param>
    public double Depth(string use)
    {
        if (Options.Depth is null)
            Account.Warn("rao_depth_assumed", $"{Name}: {use} as in deep water.", "Set `depth` to the water's depth, or to infinite.");
        return Options.Depth ?? double.PositiveInfinity;
    }

    private int Among(IReadOnlyList<int> held, int? asked)
    {
        var mode = asked ?? (held.Count == 1 ? held[0] : 0);
        return held.Contains(mode) ? mode : throw File.Fault(
            null,
            $"The file holds the mode{(held.Count == 1 ? "" : "s")} {string.Join(", ", held.Take(MostModesListed))}.",
            "Set `mode` to one of them: 1 to 6 are surge, sway, heave, roll, pitch and yaw.");
    }

    private int? PartAmong(IReadOnlyList<string> names)
    {
        if (Options.Part is not { } part)
            return null;

        var named = names.ToList().FindIndex(name => name.Equals(part.Trim(), StringComparison.OrdinalIgnoreCase));
        if (named >= 0)
            return named;
        return int.TryParse(part, out var position) && position >= 1 && position <= names.Count ? position - 1 : throw File.Fault(
            null, $"The file has no part {Wording.Quote(part)}: it holds {Wording.QuoteAll(names)}.", "Set `part` to one of them.");
    }
}
