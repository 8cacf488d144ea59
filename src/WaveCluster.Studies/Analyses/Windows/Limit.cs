using WaveCluster.Metocean.Data;
using WaveCluster.Studies.Responses;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>Work stops where something is at or above this value.</summary>
internal abstract record Limit(double Value)
{
    /// <summary>What is limited, as a message names it.</summary>
    public abstract string Subject { get; }

    protected abstract string Unit { get; }

    /// <summary>Such as "hs under 1.5 m".</summary>
    public string Phrase => $"{Subject} under {WithUnit(Value)}";

    public string WithUnit(double number) => $"{number:G6} {Unit}".TrimEnd();
}

internal sealed record VariableLimit(Variable Variable, double Value) : Limit(Value)
{
    /// <summary>For a wave period, the height that tells a calm, which has no period, from a gap. Null for any other variable.</summary>
    public Variable? Height { get; init; }

    public override string Subject => Variable.Name;

    protected override string Unit => Variable.Unit;
}

/// <summary>A limit on a response's significant amplitude.</summary>
internal sealed record ResponseLimit(ResponseSettings Response, double Value) : Limit(Value)
{
    public override string Subject => $"the significant amplitude of {Response.Name}";

    protected override string Unit => Response.Unit;
}
