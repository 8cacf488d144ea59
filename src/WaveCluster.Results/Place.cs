namespace WaveCluster.Results;

/// <summary>One coordinate with its value, which is NaN in a place <see cref="Place.Without"/> that coordinate.</summary>
internal sealed record Position(Coordinate Coordinate, double Value);

/// <summary>The values of some coordinates: where a row stands, or which rows a remark concerns. Their order does not matter.</summary>
internal sealed class Place : IEquatable<Place>
{
    private readonly Position[] positions;

    private Place(Position[] positions) => this.positions = positions;

    /// <summary>Has no coordinates, and so holds every other place.</summary>
    public static Place Whole { get; } = new([]);

    public IReadOnlyList<Position> Positions => positions;

    /// <summary>Its month or sector. Null where it is of the whole record.</summary>
    public Position? Group => Array.Find(positions, position => position.Coordinate.IsGroup && !double.IsNaN(position.Value));

    /// <summary>Null where it lacks the coordinate.</summary>
    public double? this[Coordinate coordinate]
    {
        get
        {
            foreach (var position in positions)
            {
                if (position.Coordinate.Name == coordinate.Name)
                    return position.Value;
            }

            return null;
        }
    }

    /// <param name="coordinate">One that it does not have yet.</param>
    public Place With(Coordinate coordinate, double value) => new([.. positions, new Position(coordinate, value)]);

    /// <summary>For a remark: the place that holds only the rows which lack a coordinate, as the whole record's lack a month.</summary>
    public Place Without(Coordinate coordinate) => With(coordinate, double.NaN);

    /// <summary>This place's positions, and then those of a place within it.</summary>
    public Place Then(Place inner) => new([.. positions, .. inner.positions]);

    /// <summary>Whether the other place has all of this one's positions, as "100 years in March" has those of "March".</summary>
    public bool Holds(Place other)
    {
        foreach (var position in positions)
        {
            if (!position.Value.Equals(other[position.Coordinate] ?? double.NaN))
                return false;
        }

        return true;
    }

    public bool Equals(Place? other) => other is not null && positions.Length == other.positions.Length && Holds(other);

    public override bool Equals(object? obj) => Equals(obj as Place);

    public override int GetHashCode() => positions.Aggregate(0, (hash, position) => hash ^ position.Value.GetHashCode());
}
