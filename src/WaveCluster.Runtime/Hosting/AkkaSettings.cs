using Akka.Configuration;
using Akka.Persistence.Sql;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Journal;
using WaveCluster.Runtime.Storage;
using WaveCluster.Runtime.Workers;

namespace WaveCluster.Runtime.Hosting;

/// <summary>The settings of Akka.NET that an embedded run and a cluster node share.</summary>
internal static class AkkaSettings
{
    /// <summary>The threads that the pool has ready beyond one for each processor, for calls that block.</summary>
    private const int SpareThreads = 8;

    public static readonly Config Actors = ConfigurationFactory.ParseString($$"""
        akka {
          loggers = []
          loglevel = OFF
          stdout-loglevel = OFF
          log-dead-letters = off
          log-dead-letters-during-shutdown = off
          coordinated-shutdown.run-by-clr-shutdown-hook = off
          actor {
            guardian-supervisor-strategy = Akka.Actor.StoppingSupervisorStrategy
            serialization-settings.allow-unregistered-types = off
            serializers.journal = {{NameOf<JournalSerializer>()}}
            serialization-bindings {
              {{NameOf<FactBatch>()}} = journal
              {{NameOf<TookOver>()}} = journal
            }
          }
        }
        {{Slot.Dispatcher}} {
          type = PinnedDispatcher
        }
        """);

    /// <summary>Actors, timers and the journal's blocking calls share the thread pool, which by itself adds threads only slowly.</summary>
    public static void WidenThreadPool()
    {
        ThreadPool.GetMinThreads(out var workers, out var completionPorts);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + SpareThreads), completionPorts);
    }

    /// <summary>Parses the defaults and reads a first duration, for which Akka.NET compiles a regular expression.</summary>
    public static void WarmUp() =>
        Actors.WithFallback(SqlPersistence.DefaultConfiguration).GetTimeSpan("akka.persistence.journal.sql.initialization-retry-delay");

    public static Config Journal(Database database) => ConfigurationFactory.ParseString($$"""
        akka.persistence {
          snapshot-store.plugin = akka.persistence.no-snapshot-store
          journal.plugin = akka.persistence.journal.sql
          journal.sql {
            provider-name = {{Quote(database.Provider)}}
            connection-string = {{Quote(database.ConnectionString)}}
            auto-initialize = false
            tag-write-mode = Csv
            default.journal.table-name = {{Database.JournalTable}}
            replay-filter.mode = warn
            recovery-event-timeout = 120s
            circuit-breaker {
              call-timeout = 120s
              reset-timeout = 1s
            }
          }
        }
        """).WithFallback(SqlPersistence.DefaultConfiguration);

    /// <summary>For a run, which has one coordinator and ends with it.</summary>
    public static Config JournalOfRun(SqliteDatabase database)
    {
        var ofNew = ConfigurationFactory.ParseString($"akka.persistence.journal.sql.class = {NameOf<NewSqlJournal>()}");
        return database.IsNew ? ofNew.WithFallback(Journal(database)) : Journal(database);
    }

    public static string NameOf<T>() => Quote($"{typeof(T).FullName}, {typeof(T).Assembly.GetName().Name}");

    /// <summary>Any text as one HOCON string.</summary>
    public static string Quote(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' or < ' ' ? $"\\u{(int)letter:x4}" : letter.ToString()))}\"";
}
