using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;
using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Clustering.Links;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Hosting;
using WaveCluster.Runtime.Storage;
using static WaveCluster.Runtime.Hosting.AkkaSettings;

namespace WaveCluster.Runtime.Clustering;

/// <summary>The settings of Akka.NET for a cluster node.</summary>
internal static class ClusterConfig
{
    /// <summary>A node on SQLite has a name of its own, so that no other node can join it.</summary>
    public static string SystemName(ClusterSettings settings) => settings.Database.IsShared ? "wavecluster" : "wavecluster-sqlite";

    public static Address AkkaAddress(ClusterSettings settings, NodeAddress node) =>
        new($"akka.{SocketTransport.SchemeOf(settings)}", SystemName(settings), node.Host, node.Port);

    public static ActorSystemSetup Setup(ClusterSettings settings, Database database, string engineVersion, ILogger log)
    {
        var config = Cluster(settings, engineVersion).WithFallback(Actors).WithFallback(AkkaSettings.Journal(database))
            .WithFallback(ClusterSingleton.DefaultConfig());
        return ActorSystemSetup.Create(BootstrapSetup.Create().WithConfig(config), new TransportSetup(settings, log));
    }

    // A failover takes the heartbeat pause and a little more, then stable-after, then the removal margin. The margin can be short
    // because the journal, not the cluster, keeps an old coordinator from doing harm.
    //
    // Without passive connections, a node writes only to links that it opened itself. With them, a node that had accepted a link
    // which its peer had given up stopped reading the one on which that peer still wrote.
    //
    // There are no seed nodes here, because OneCluster does the joining. The two time-outs say how soon it tries again.
    private static Config Cluster(ClusterSettings settings, string engineVersion) => ConfigurationFactory.ParseString($$"""
        akka {
          loglevel = INFO
          actor {
            provider = cluster
            serializers.wire = {{NameOf<WireSerializer>()}}
            serialization-bindings {
              {{NameOf<IMessage>()}} = wire
            }
          }
          remote {
            retry-gate-closed-for = 1s
            handshake-timeout = {{Handshakes.Timeout.TotalSeconds}}s
            use-passive-connections = off
            enabled-transports = [akka.remote.sockets]
            sockets {
              transport-class = {{NameOf<SocketTransport>()}}
              applied-adapters = []
            }
          }
          cluster {
            roles = [{{string.Join(", ", Membership.RolesOf(settings, engineVersion).Select(Quote))}}]
            seed-node-timeout = 1s
            retry-unsuccessful-join-after = 5s
            gossip-interval = 500ms
            leader-actions-interval = 500ms
            unreachable-nodes-reaper-interval = 500ms
            failure-detector.acceptable-heartbeat-pause = 4s
            down-removal-margin = 1s
            split-brain-resolver {
              active-strategy = keep-majority
              keep-majority.role = {{ClusterSettings.CoordinatorRole}}
              stable-after = 4s
              down-all-when-unstable = 20s
            }
            singleton.role = {{ClusterSettings.CoordinatorRole}}
            singleton-proxy {
              role = {{ClusterSettings.CoordinatorRole}}
              singleton-identification-interval = 250ms
              buffer-size = 0
              log-singleton-identification-failure = off
            }
          }
        }
        """);
}
