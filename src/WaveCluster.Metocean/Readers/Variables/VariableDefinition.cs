using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Where the values of one variable come from. With neither a column nor a formula, its column is found by its meaning.</summary>
internal sealed record VariableDefinition(Variable Variable)
{
    /// <summary>The name of a column or of a NetCDF variable, or a column's position from 1.</summary>
    public string? Column { get; init; }

    /// <summary>Arithmetic on other variables. The variable's own name stands for it as the files have it.</summary>
    public string? Formula { get; init; }

    /// <summary>The unit that the study gives the column or the formula. A standard variable is converted from it to its own.</summary>
    public string? Unit { get; init; }

    /// <summary>The name of the variable that is its direction.</summary>
    public string? Direction { get; init; }

    /// <summary>For a direction: whether the files give where it goes to. Null leaves that to the reader.</summary>
    public bool? GoingTo { get; init; }

    /// <summary>Of several heights or depths, the one nearest to so many metres is read. Null leaves that to the reader.</summary>
    public double? Level { get; init; }

    /// <summary>Numbers and words that mean "no value" in this column, besides the usual ones, separated by blanks.</summary>
    public string? Missing { get; init; }

    /// <summary>The variable as the files have it. Where it has a formula, the stated unit and sense are those of the result.</summary>
    public VariableDefinition InFiles => Formula is null ? this : this with { Formula = null, Unit = null, GoingTo = null };
}
