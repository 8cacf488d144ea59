using WaveCluster.Metocean.Readers;

namespace WaveCluster.Metocean.Data;

/// <summary>
/// What an analysis takes from a record: the rows that have the variable that it studies and all others that it needs. Equal views
/// share their rows.
/// </summary>
/// <param name="Studied">Its storms are the analysis's, and its own direction decides the sectors. It is Hs for a response.</param>
internal sealed record RecordView(Variable Studied)
{
    /// <summary>Every row with an Hs, with the periods and the direction that it has.</summary>
    public static RecordView Waves { get; } = new(Variable.Hs);

    /// <summary>Whether the minima of the variable are studied, as the maxima of its negated values.</summary>
    public bool IsOfLowerTail { get; init; }

    /// <summary>Says why it has variables that the study does not name. It opens the refusal of a record that lacks one.</summary>
    public string Purpose { get; init; } = "";

    /// <summary>Whether each sea state comes with its measured spectrum. A row that has none is then left out.</summary>
    public bool NeedsMeasuredSpectra { get; init; }

    /// <summary>Whether each sea state's spectrum is made of its wind sea and its swell, which are then among the needed.</summary>
    public bool HasSpectraOfParts { get; init; }

    /// <summary>
    /// The direction that puts its rows into sectors. It is that of the waves, unless <see cref="InSectorsOf"/> gave another.
    /// </summary>
    public Variable SectorDirection { get; private init; } = Variable.Direction;

    /// <summary>A row that lacks one of these is left out, with the time that it covers.</summary>
    public IReadOnlyList<Variable> Needed { get; private init; } = ValueList<Variable>.None;

    /// <summary>The record must have these, but a row may lack them.</summary>
    public IReadOnlyList<Variable> Beside { get; private init; } = ValueList<Variable>.None;

    /// <summary>The studied variable, and then those that are needed.</summary>
    public IEnumerable<Variable> InEveryRow => Needed.Prepend(Studied);

    public IEnumerable<Variable> All => InEveryRow.Union(Beside);

    /// <summary>Whether every row is a sea state, whose periods and direction then come with it.</summary>
    public bool HasSeaStates => InEveryRow.Contains(Variable.Hs);

    /// <summary>Whether its storms are those of the sea. Only then is a value of 0 a calm, which belongs to no storm.</summary>
    public bool IsOfHighSeas => Studied == Variable.Hs && !IsOfLowerTail;

    public RecordView InSectorsOf(Variable direction) => With(direction) with { SectorDirection = direction };

    public RecordView Needing(params IEnumerable<Variable> variables) =>
        this with { Needed = new ValueList<Variable>(Needed.Union(variables).Except([Studied])) };

    public RecordView With(params IEnumerable<Variable> variables)
    {
        var given = HasSeaStates ? InEveryRow.Union(Variable.OfWaves) : InEveryRow;
        return this with { Beside = new ValueList<Variable>(Beside.Union(variables).Except(given)) };
    }
}
