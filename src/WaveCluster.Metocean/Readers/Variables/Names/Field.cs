using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables.Names;

/// <summary>The variable, other than those of the total sea, that a column's name says it holds.</summary>
/// <param name="Rank">Of several columns for one variable at one level, the one with the lowest rank is read.</param>
internal sealed record Field(Variable Variable, int Rank)
{
    /// <summary>The rank of a provider's code, such as "wspd", and of words that leave no doubt.</summary>
    public const int Exact = 0;

    /// <summary>That of something near to the variable, such as a neutral wind, the first of several swells, or the tide alone.</summary>
    public const int Related = 10;

    /// <summary>That of a name which has its meaning only from the columns beside it.</summary>
    public const int Vague = 20;

    /// <summary>Which period it is, for a period of the wind sea or the swell.</summary>
    public Quantity Quantity { get; init; } = Quantity.Other;

    /// <summary>The heights or depths in metres at which the column has values. None where the file does not say.</summary>
    public double[] Levels { get; init; } = [];

    /// <summary>Whether it is a component along an axis of the model's grid, which may be turned against east and north.</summary>
    public bool IsAlongGrid { get; init; }

    /// <summary>Whether it is named as U10 is, which is the eastward wind where a V10 exists, and otherwise the speed.</summary>
    public bool MayBeSpeed { get; init; }
}
