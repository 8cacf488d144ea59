using WaveCluster.Runtime.Clustering;
using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Tests.Clustering;

public sealed class RivalryTests
{
    [Fact]
    public void Of_any_two_clusters_exactly_one_ends_and_never_the_larger()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var ages = Enumerable.Range(0, 6).ToArray();
            random.Shuffle(ages);
            Presence[] first = [.. ages.Take(random.Next(1, 4)).Select(Node)];
            Presence[] second = [.. ages.Skip(3).Take(random.Next(1, 4)).Select(Node)];

            var ofFirst = Judge(new Rivalry(), first, [.. first, .. second]);
            var ofSecond = Judge(new Rivalry(), second, [.. first, .. second]);

            Assert.Equal([Standing.Stronger, Standing.Weaker], new[] { ofFirst, ofSecond }.Order());
            Assert.False(first.Length > second.Length && ofFirst == Standing.Weaker);
        }
    }

    [Fact]
    public void A_node_that_has_restarted_is_a_rival_although_its_address_is_a_members()
    {
        Presence[] members = [Node(1), Node(2), Node(3)];

        var standing = Judge(new Rivalry(), members, [Node(1) with { Incarnation = 99 }, Node(2), Node(3)]);

        Assert.Equal(Standing.Stronger, standing);
    }

    [Fact]
    public void A_removed_member_and_a_silent_node_are_no_rivals()
    {
        var rivalry = new Rivalry();
        Judge(rivalry, [Node(1), Node(2)], []);

        Assert.Equal(Standing.Alone, Judge(rivalry, [Node(1)], [Node(1), Node(2), Node(3) with { Age = TimeSpan.FromSeconds(8) }]));
    }

    [Fact]
    public void Workers_that_are_left_without_their_coordinator_give_way_to_a_new_cluster() =>
        Assert.Equal(Standing.Weaker, Judge(new Rivalry(), [Node(1), Node(2)], [Node(3)]));

    private static Presence Node(int number) => new($"host:{number}", number, DateTime.UnixEpoch.AddSeconds(number), TimeSpan.Zero);

    private static Standing Judge(Rivalry rivalry, Presence[] members, Presence[] present) =>
        rivalry.Judge(members.Select(node => (node.Address, node.Incarnation)), present);
}
