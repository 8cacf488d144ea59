using System.Security.Cryptography.X509Certificates;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;
using Akka.Event;
using Akka.Remote.Transport.DotNetty;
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
        new(settings.Identity is null ? "akka.tcp" : "akka.ssl.tcp", SystemName(settings), node.Host, node.Port);

    public static ActorSystemSetup Setup(ClusterSettings settings, Database database, string engineVersion)
    {
        var config = Cluster(settings, engineVersion).WithFallback(Actors).WithFallback(AkkaSettings.Journal(database))
            .WithFallback(ClusterSingleton.DefaultConfig());
        var setup = ActorSystemSetup.Create(BootstrapSetup.Create().WithConfig(config));
        return settings.Identity is not { } identity
            ? setup
            : setup.And(new DotNettySslSetup(
                identity.Certificate,
                suppressValidation: false,
                requireMutualAuthentication: true,
                (certificate, _, peer, _, log) => Admits(identity, certificate, peer, log)));
    }

    private static bool Admits(NodeIdentity identity, X509Certificate2? certificate, string peer, ILoggingAdapter log)
    {
        if (certificate is not null && identity.Trusts(certificate))
            return true;

        log.Warning("The TLS certificate of {0} is out of date or not signed by this cluster's authority.", peer);
        return false;
    }

    // A failover takes the heartbeat pause and a little more, then stable-after, then the removal margin. The margin can be short
    // because the journal, not the cluster, keeps an old coordinator from doing harm.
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
            dot-netty.tcp {
              public-hostname = {{Quote(settings.Address.Host.Trim('[', ']'))}}
              hostname = {{Quote((settings.BindHost ?? settings.Address.Host).Trim('[', ']'))}}
              port = {{settings.Address.Port}}
              enable-ssl = {{(settings.Identity is null ? "off" : "on")}}
              tcp-reuse-addr = off
              connection-timeout = 5s
              maximum-frame-size = 8MiB
            }
          }
          cluster {
            roles = [{{string.Join(", ", Membership.RolesOf(settings, engineVersion).Select(Quote))}}]
            seed-nodes = [{{string.Join(", ", settings.Seeds.Select(seed => Quote(AkkaAddress(settings, seed).ToString())))}}]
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
