using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Extremes;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Analyses.Extremes;

/// <summary>A variable that may be asked for under <c>associated</c>.</summary>
internal sealed class AssociatedVariable
{
    public AssociatedVariable(Variable variable, Subject subject)
    {
        Variable = variable;
        Quantity = new Quantity($"associated_{variable.Name}", $"Associated {variable.Label}", subject) { GoesWithAnswer = true };
        Column = new Quantity(variable.Name, "", subject);
        Storms = new TableKind($"{Quantity.Name}_storms", $"{variable.Label} at the peaks of the largest storms", [Columns.Value, Column]);
        Curves = new TableKind(Quantity.Name, Quantity.Label, [Percentile, Columns.Value, Column])
        {
            Plots =
            [
                new Plot(
                    $"associated-{variable.Name}",
                    $"{variable.Label} at the peaks of the largest storms",
                    "Right of the points, the lines are extrapolated.",
                    [
                        new(Mark.Line, "Percentile", Columns.Value, Column) { By = Percentile },
                        new(Mark.Points, "Storms", Source.In(Storms, Columns.Value), Source.In(Storms, Column)),
                    ]),
            ],
        };
    }

    public static Quantity Percentile { get; } = new("percentile", "Percentile", Subject.Number);

    public Variable Variable { get; }

    /// <summary>Of its rows.</summary>
    public Quantity Quantity { get; }

    /// <summary>Of its tables.</summary>
    public Quantity Column { get; }

    public TableKind Storms { get; }

    public TableKind Curves { get; }
}

/// <summary>The key <c>associated</c>: what other variables are in the sea state of a return value.</summary>
/// <param name="IsOfHs">Whether the return values are of Hs, which then gets its largest wave and crest too.</param>
/// <param name="Depth">In metres, for that crest. Null for deep water.</param>
internal sealed record AssociatedValues(IReadOnlyList<AssociatedVariable> Variables, bool IsOfHs, double? Depth)
{
    public static readonly Quantity WaveHeight =
        new("associated_wave_height", "Associated largest wave", Subject.Metres) { GoesWithAnswer = true };

    public static readonly Quantity Crest = new("associated_crest", "Associated largest crest", Subject.Metres) { GoesWithAnswer = true };

    private static readonly AssociatedVariable[] Known =
    [
        new(Variable.Tp, Subjects.Tp),
        new(Variable.Tz, Subjects.Tz),
        new(Variable.Direction, Subjects.Direction),
        new(Variable.Hs, Subjects.Hs),
    ];

    public static IReadOnlyList<double> Percentiles { get; } = [5, 50, 95];

    public static Key<AssociatedVariable[]> Key { get; } = new(
        "associated",
        Kinds.SetOf(Kinds.Choice(Array.ConvertAll(Known, known => (known.Variable.Name, known)))),
        "Variables whose values in the sea state of each return value are wanted.");

    public static IEnumerable<Quantity> Quantities => [.. Known.Select(known => known.Quantity), WaveHeight, Crest];

    public static IEnumerable<TableKind> Tables => Known.SelectMany(known => (TableKind[])[known.Curves, known.Storms]);

    /// <summary>Null where the analysis asks for none.</summary>
    public static AssociatedValues? Read(Section section, bool isOfHs)
    {
        if (section.Find(Key) is not { } variables)
            return null;

        if (isOfHs && Array.Exists(variables, each => each.Variable == Variable.Hs))
            throw section.Fault(Key, "'associated' names hs, which is what the analysis studies.", "Remove it, or name a 'response'.");

        return new AssociatedValues(variables, isOfHs, isOfHs ? section.Optional(WaveSettings.DepthKey) : null);
    }

    /// <summary>Those of one return period.</summary>
    public IEnumerable<Row> Rows() =>
    [
        .. Variables.SelectMany(each => Row.AtEach(Coordinate.Percentile, Percentiles, Row.Of(each.Quantity))),
        .. IsOfHs ? Row.Of(WaveHeight, Crest) : [],
    ];

    public AssociatedFindings FitTo(Site site, RankedStorms storms, ExtremesFit fit, Findings findings) =>
        new(this, site, storms, fit, findings);
}
