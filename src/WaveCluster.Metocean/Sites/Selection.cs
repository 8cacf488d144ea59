namespace WaveCluster.Metocean.Sites;

/// <summary>Directions clockwise from <paramref name="From"/>, included, to <paramref name="To"/>, excluded. Equal ends mean all.</summary>
public readonly record struct Sector(double From, double To)
{
    public double Width => Conventions.Bearing(To - From) is var width and > 0 ? width : 360;

    /// <summary>An unknown direction lies only in the whole circle.</summary>
    public bool Holds(double direction) => Width == 360 || Conventions.Bearing(direction - From) < Width;
}

/// <summary>Which sea states of a record to keep. The default keeps all.</summary>
public readonly record struct Selection
{
    private readonly int monthsLeftOut;

    /// <param name="months">1 to 12, or null for all.</param>
    public Selection(IEnumerable<int>? months, Sector? sector)
    {
        monthsLeftOut = Enumerable.Range(1, 12).Except(months ?? Enumerable.Range(1, 12)).Sum(month => 1 << month);
        Sector = sector is { Width: < 360 } ? sector : null;
    }

    public Sector? Sector { get; }

    public bool HoldsMonth(int month) => (monthsLeftOut >> month & 1) == 0;

    public bool Holds(int month, double direction) => HoldsMonth(month) && Sector?.Holds(direction) != false;
}
