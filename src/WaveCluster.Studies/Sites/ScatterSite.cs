using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Studies.Sites;

/// <summary>A site with a scatter diagram.</summary>
internal sealed class ScatterSite(SiteSettings settings, Spectrum spectrum, ScatterDiagram diagram) : Site(settings, spectrum)
{
    public ScatterDiagram Diagram => diagram;

    public Histogram HsHistogram => ((ScatterData)ModelData).Hs;

    protected override PeriodKind? OwnPeriod => diagram.Period;

    protected override ModelData MakeModelData() => new ScatterData(diagram, Spectrum);

    protected override Climate MakeOwnClimate() => StateList.Of(diagram, Spectrum, StatedHours);
}
