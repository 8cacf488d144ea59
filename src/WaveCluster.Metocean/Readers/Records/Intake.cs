using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.Spectral;
using WaveCluster.Metocean.Readers.Variables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>What the files of one record add to: its rows, its account, and the counts that run over all of them.</summary>
/// <param name="leading">Hs, for the sea states with their periods and direction, or any other variable, which is read by itself.</param>
internal sealed class Intake(RecordOptions options, VariableSet variables, Variable leading)
{
    /// <summary>Up to this share, impossible values of another variable than Hs count as missing without a warning.</summary>
    private const double HarmlessShare = 0.001;

    private readonly Dictionary<IColumnCleaner, Losses> losses = [];
    private readonly Dictionary<Variable, MissingCodes> missingCodes = [];

    public RecordOptions Options => options;

    public VariableSet Variables => variables;

    public Variable Leading => leading;

    public bool IsOfSeaStates => leading == Variable.Hs;

    public AccountBuilder Account { get; init; } = new();

    /// <summary>Whether a column that the study names belongs to other files of the record than those that are being read.</summary>
    public Func<string, bool> IsInOtherFiles { get; init; } = _ => false;

    public Series Series { get; } = new(leading);

    public LabelTally Labels { get; } = new(leading);

    public Losses LostHeights { get; } = new();

    /// <summary>Null until a file of spectra is read.</summary>
    public SpectrumStore? Spectra { get; set; }

    /// <summary>Where the first file that gives a position has its values.</summary>
    public GeoPosition? Place { get; set; }

    /// <summary>Those that the study states for all columns, and for this variable.</summary>
    public MissingCodes MissingCodesOf(Variable variable)
    {
        if (!missingCodes.TryGetValue(variable, out var codes))
        {
            codes = new MissingCodes($"{options.Missing} {variables.DefinitionOf(variable).Missing}");
            missingCodes.Add(variable, codes);
        }

        return codes;
    }

    /// <summary>Variables that share a cleaner, as Tp and Tz do, share its count.</summary>
    public Losses LossesOf(IColumnCleaner cleaner)
    {
        losses.TryAdd(cleaner, new Losses());
        return losses[cleaner];
    }

    /// <summary>Puts the counts into the account, once all files are read.</summary>
    public void Finish()
    {
        Labels.Write(Account);
        Spectra?.Broken.Write(Account);
        if (LostHeights.Lost > 0)
        {
            Account.Warn(
                "impossible_values",
                $"Rows with an Hs under 0 or above {HeightCleaner.Highest} m were left out, with the time that they cover: "
                + $"{LostHeights.Description}.",
                "Check the unit, and list a code for no value under `missing`. "
                + HeightCleaner.OtherVariablesRemedy);
        }

        var cleaners = RecordVariable.All.Select(variable => variable.Cleaner).OfType<IColumnCleaner>().Union(losses.Keys).ToList();
        foreach (var cleaner in cleaners)
        {
            var counted = LossesOf(cleaner);
            if (counted.Lost > HarmlessShare * counted.Kept)
                cleaner.WarnOf(counted, Account);
        }
    }
}
