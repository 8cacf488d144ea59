using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Results;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>The variables that a study uses besides its sea states, each over all of its own rows.</summary>
internal static class VariableTable
{
    private const int YearDecimals = 3;

    private static readonly Quantity Name = new("variable", "Variable", Subject.Number);
    private static readonly Quantity Unit = new("unit", "Unit", Subject.Number);
    private static readonly Quantity Rows = new("rows", "Rows", Subject.Number, Role.Count);
    private static readonly Quantity Years = new("years_observed", "Time observed", Subject.Years);
    private static readonly Quantity Minimum = new("minimum", "Lowest", Subject.Number);
    private static readonly Quantity Maximum = new("maximum", "Highest", Subject.Number);

    public static TableKind Kind { get; } = new("variables", "The variables", [Name, Unit, Rows, Years, Minimum, Maximum])
    {
        Plots = [Plot.Listing("The variables that the study uses, before any selection of months or directions.")],
    };

    /// <summary>A study of waves alone gets no such table.</summary>
    public static void Add(SiteRecord record, IReadOnlyList<Variable> variables, Findings findings)
    {
        if (variables.All(Variable.OfWaves.Contains))
            return;

        findings.Table(Kind, () => ColumnList.Of(variables.Select(variable => VariableSummary.Of(variable, record.Find(variable)!)))
            .Text(Name, each => each.Variable.Name)
            .Text(Unit, each => each.Variable.Unit)
            .Number(Rows, each => each.Rows)
            .Number(Years, each => Math.Round(each.YearsObserved, YearDecimals))
            .Number(Minimum, each => each.Least)
            .Number(Maximum, each => each.Largest));
    }
}
