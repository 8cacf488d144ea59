namespace WaveCluster.Results;

/// <summary>One coordinate with its value.</summary>
internal sealed record Position(Coordinate Coordinate, double Value);

/// <summary>The values of some coordinates: where a row stands, or which rows a remark concerns. Their order does not matter.</summary>
internal sealed class Place : IEquatable<Place>
{
    private readonly Position[] positions;

    private Place(Position[] positions) => this.positions = positions;

    /// <summary>Has no coordinates, and so holds every other place.</summary>
    public static Place Whole { get; } = new([]);

    public IReadOnlyList<Position> Positions => positions;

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

    /// <summary>Whether the other place has all of this one's positions, as "100 years in March" has those of "March".</summary>
    public bool Holds(Place other)
    {
        foreach (var position in positions)
        {
            if (other[position.Coordinate] != position.Value)
                return false;
        }

        return true;
    }

    public bool Equals(Place? other) => other is not null && positions.Length == other.positions.Length && Holds(other);

    public override bool Equals(object? obj) => Equals(obj as Place);

    public override int GetHashCode() => positions.Aggregate(0, (hash, position) => hash ^ position.Value.GetHashCode());
}
