using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>A column or variable that is read.</summary>
internal sealed record WaveColumn(int Index, Heading Heading, Quantity Quantity)
{
    /// <summary>The column of the record that it fills.</summary>
    public int Slot => Quantity switch
    {
        Quantity.PeakFrequency or Quantity.EnergyPeriod or Quantity.Tp => Series.TpSlot,
        Quantity.MeanPeriod or Quantity.Tz => Series.TzSlot,
        Quantity.Direction => Series.DirectionSlot,
        _ => Series.HsSlot,
    };
}

/// <summary>Chooses the wave parameters among a file's columns or variables.</summary>
internal sealed class WaveColumns
{
    private readonly InputFile file;
    private readonly int? line;
    private readonly Heading[] headings;
    private readonly Meaning?[] meanings;
    private readonly RecordOptions options;
    private readonly AccountBuilder account;

    /// <param name="line">That of the header.</param>
    public WaveColumns(InputFile file, int? line, Heading[] headings, Meaning?[] meanings, Intake intake)
    {
        this.file = file;
        this.line = line;
        this.headings = headings;
        this.meanings = meanings;
        options = intake.Options;
        account = intake.Account;
    }

    /// <summary>Whether there is a column to read Hs from.</summary>
    public static bool HaveHs(Heading[] headings, Meaning?[] meanings, RecordOptions options) => options.Hs is { } name
        ? Heading.Find(headings, name) >= 0
        : Array.Exists(meanings, meaning => meaning?.Quantity == Quantity.Hs);

    /// <summary>Hs comes first.</summary>
    /// <exception cref="InputException">There is no Hs, or no column of a name that the user gave.</exception>
    public WaveColumn[] Choose()
    {
        var hs = Named(Quantity.Hs, options.Hs) ?? Best(Quantity.Hs) ?? throw file.Fault(
            line,
            $"There is no significant wave height. The file holds {Heading.List(headings)}.",
            "If one of these is Hs, name it: `columns: {hs: NAME}`.");
        var tp = Named(Quantity.Tp, options.Tp) ?? Named(Quantity.EnergyPeriod, options.Te)
            ?? Best(Quantity.Tp) ?? Best(Quantity.PeakFrequency);
        var tz = Named(Quantity.Tz, options.Tz) ?? Named(Quantity.MeanPeriod, options.Tm01) ?? Best(Quantity.Tz);
        tp ??= tz is null ? Best(Quantity.EnergyPeriod) : null;
        tz ??= tp is null ? Best(Quantity.MeanPeriod) : null;
        var direction = Named(Quantity.Direction, options.Direction) ?? Best(Quantity.Direction);

        if (tp is null && tz is null)
            ReviewUnnamedPeriod();
        if (options.Hs is null)
            ReviewRivals(hs);
        if (options.Direction is null && direction is not null)
            ReviewDirection(direction);
        return [.. new[] { hs, tp, tz, direction }.OfType<WaveColumn>()];
    }

    private WaveColumn? Best(Quantity quantity)
    {
        var best = -1;
        for (var i = 0; i < headings.Length; i++)
        {
            if (meanings[i]?.Quantity == quantity && (best < 0 || meanings[i]!.Value.Rank < meanings[best]!.Value.Rank) && !IsNamed(i))
                best = i;
        }

        return best < 0 ? null : new WaveColumn(best, headings[best], quantity);
    }

    private bool IsNamed(int index) => Array.Exists(
        [options.Hs, options.Tp, options.Tz, options.Te, options.Tm01, options.Direction],
        name => name is not null && Heading.Find(headings, name) == index);

    private WaveColumn? Named(Quantity quantity, string? name)
    {
        if (name is null)
            return null;
        var index = Heading.Find(headings, name);
        if (index < 0)
            throw Heading.NoSuchColumn(file, line, headings, name);

        var meant = meanings[index]?.Quantity;
        if (quantity == Quantity.Tp && meant is Quantity.PeakFrequency or Quantity.EnergyPeriod)
            return new WaveColumn(index, headings[index], meant.Value);
        if (quantity != meant && KeyOfPeriod(quantity) is { } key && KeyOfPeriod(meant) is { } fittingKey)
        {
            account.Warn(
                "period_mismatch",
                $"{FileBytes.Quote(headings[index].Text)} was read as `{key}`, as the study says, but its name is that of another period.",
                $"Name it as `{fittingKey}` under `columns`, unless you know better.");
        }

        return new WaveColumn(index, headings[index], quantity);
    }

    private static string? KeyOfPeriod(Quantity? quantity) => quantity switch
    {
        Quantity.Tp => "tp",
        Quantity.Tz => "tz",
        Quantity.EnergyPeriod => "te",
        Quantity.MeanPeriod => "tm01",
        _ => null,
    };

    private void ReviewUnnamedPeriod()
    {
        if (Best(Quantity.UnnamedPeriod) is not { } unnamed)
            return;
        account.Warn(
            "period_not_taken",
            $"{FileBytes.Quote(unnamed.Heading.Text)} was not read, as its name does not say which period it is.",
            "Look up which it is, and name it under `columns`: `tp` (peak), `tz` (zero-crossing), `te` (energy) or `tm01` (mean).");
    }

    private void ReviewRivals(WaveColumn hs)
    {
        for (var i = hs.Index + 1; i < headings.Length; i++)
        {
            if (meanings[i] == meanings[hs.Index] && headings[i].Text != hs.Heading.Text)
            {
                account.Warn(
                    "several_heights",
                    $"Hs was read from {FileBytes.Quote(hs.Heading.Text)}, but {FileBytes.Quote(headings[i].Text)} could be meant too.",
                    "Name the right one: `columns: {hs: NAME}`.");
            }
        }
    }

    private void ReviewDirection(WaveColumn direction)
    {
        if (meanings[direction.Index] is { IsVague: true } && direction.Index > 0 && Meaning.IsSpeed(headings[direction.Index - 1]))
        {
            account.Warn(
                "direction_doubtful",
                $"{FileBytes.Quote(direction.Heading.Text)} was read as the waves' direction, but may belong to "
                + $"{FileBytes.Quote(headings[direction.Index - 1].Text)} before it.",
                "Name the waves' own, as in `columns: {direction: NAME}`, or use no sector or heading with this record.");
        }
    }
}
