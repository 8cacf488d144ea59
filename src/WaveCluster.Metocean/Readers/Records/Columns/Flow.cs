using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>Wind or current: a vector that a file may give as a speed and a direction, or as components, and at several levels.</summary>
/// <param name="Noun">As it stands in a sentence, and at the start of its variables' names.</param>
/// <param name="UsualLevel">Metres above or below the surface. The level nearest to it is read unless the study says otherwise.</param>
/// <param name="GoesTo">Whether its direction is by convention the one that it goes to.</param>
internal sealed record Flow(Family Family, string Noun, Variable Speed, Variable Direction, double UsualLevel, bool GoesTo)
{
    public static Flow Wind { get; } = new(Family.Wind, "wind", Variable.WindSpeed, Variable.WindDirection, UsualLevel: 10, GoesTo: false);

    public static Flow Current { get; } =
        new(Family.Current, "current", Variable.CurrentSpeed, Variable.CurrentDirection, UsualLevel: 0, GoesTo: true);

    /// <summary>The component towards the east. It is read on the way to the speed or the direction, and no study can name it.</summary>
    public Variable East { get; } = new($"eastward {Noun}", $"Eastward {Noun}", Speed.Unit, VariableKind.Signed);

    /// <summary>The same towards the north.</summary>
    public Variable North { get; } = new($"northward {Noun}", $"Northward {Noun}", Speed.Unit, VariableKind.Signed);

    /// <summary>The flow of a speed, a direction or a component. Null for any other variable.</summary>
    public static Flow? Of(Variable variable) => Wind.Has(variable) ? Wind : Current.Has(variable) ? Current : null;

    /// <summary>Such as "at a height of 10 m".</summary>
    public string Spell(double level) => $"at a {(Family == Family.Wind ? "height" : "depth")} of {level:0.##} m";

    private bool Has(Variable variable) => variable == Speed || variable == Direction || variable == East || variable == North;
}
