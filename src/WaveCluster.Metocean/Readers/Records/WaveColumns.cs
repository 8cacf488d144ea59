using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>A column or variable that is read.</summary>
internal sealed record WaveColumn(int Index, Heading Heading, Quantity Quantity)
{
    /// <summary>The column of the record that it fills: 0 for Hs, then Tp, Tz and direction.</summary>
    public int Slot => Quantity switch
    {
        Quantity.PeakFrequency or Quantity.EnergyPeriod => (int)Quantity.Tp,
        Quantity.MeanPeriod => (int)Quantity.Tz,
        _ => (int)Quantity,
    };
}

/// <summary>Chooses the wave parameters among a file's columns or variables.</summary>
internal static class WaveColumns
{
    /// <summary>Hs comes first.</summary>
    public static WaveColumn[] Choose(
        InputFile file, int? line, Heading[] headings, Meaning?[] meanings, RecordOptions options, AccountBuilder account)
    {
        string Holdings() => FileBytes.QuoteAll(Array.ConvertAll(headings, heading => heading.Text));

        WaveColumn? Best(Quantity quantity)
        {
            var best = -1;
            for (var i = 0; i < headings.Length; i++)
            {
                if (meanings[i]?.Quantity == quantity && (best < 0 || meanings[i]!.Value.Rank < meanings[best]!.Value.Rank) && !IsNamed(i))
                    best = i;
            }

            return best < 0 ? null : new WaveColumn(best, headings[best], quantity);
        }

        bool IsNamed(int index) => Array.Exists(
            [options.Hs, options.Tp, options.Tz, options.Direction], name => name is not null && Heading.Find(headings, name) == index);

        WaveColumn? Take(Quantity quantity, string? name)
        {
            if (name is null)
                return Best(quantity);
            var index = Heading.Find(headings, name);
            if (index < 0)
                throw file.Fault(line, $"There is no column {FileBytes.Quote(name)}. The file holds {Holdings()}.", "Correct `columns`.");

            var converted = quantity == Quantity.Tp && meanings[index]?.Quantity is Quantity.PeakFrequency or Quantity.EnergyPeriod;
            return new WaveColumn(index, headings[index], converted ? meanings[index]!.Value.Quantity : quantity);
        }

        var hs = Take(Quantity.Hs, options.Hs) ?? throw file.Fault(
            line,
            $"There is no significant wave height. The file holds {Holdings()}.",
            "If one of these is Hs, name it: `columns: {hs: NAME}`.");
        var tp = Take(Quantity.Tp, options.Tp) ?? Best(Quantity.PeakFrequency);
        var tz = Take(Quantity.Tz, options.Tz);
        tp ??= tz is null ? Best(Quantity.EnergyPeriod) : null;
        tz ??= tp is null ? Best(Quantity.MeanPeriod) : null;
        if (tp is null && tz is null && Best(Quantity.UnnamedPeriod) is { } unnamed)
        {
            account.Warn(
                "period_not_taken",
                $"{FileBytes.Quote(unnamed.Heading.Text)} was not read, as its name does not say which period it is.",
                "Name it under `columns`, as `tp` or `tz`.");
        }

        for (var i = hs.Index + 1; options.Hs is null && i < headings.Length; i++)
        {
            if (meanings[i] == meanings[hs.Index] && headings[i].Text != hs.Heading.Text)
            {
                account.Warn(
                    "several_heights",
                    $"Hs was read from {FileBytes.Quote(hs.Heading.Text)}, but {FileBytes.Quote(headings[i].Text)} could be meant too.",
                    "Name the right one: `columns: {hs: NAME}`.");
            }
        }

        return Array.FindAll([hs, tp, tz, Take(Quantity.Direction, options.Direction)], column => column is not null)!;
    }
}
