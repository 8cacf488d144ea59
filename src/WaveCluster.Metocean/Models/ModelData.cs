using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Models;

/// <summary>What a joint model is fitted to.</summary>
public abstract class ModelData
{
    /// <summary>The classes that have enough periods to be fitted, by rising Hs.</summary>
    /// <param name="width">Of a record's classes, which start from 0. A scatter diagram keeps its own.</param>
    public abstract IReadOnlyList<PeriodClass> Classes(PeriodKind kind, double width);
}
