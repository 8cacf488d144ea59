using System.Data.Common;
using Npgsql;
using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Clustering;

/// <summary>A PostgreSQL database or an SQLite file. Its text shows no password.</summary>
public sealed class DatabaseAddress
{
    private readonly NpgsqlConnectionStringBuilder? postgres;
    private readonly string? file;

    private DatabaseAddress(NpgsqlConnectionStringBuilder? postgres, string? file)
    {
        this.postgres = postgres;
        this.file = file;
    }

    /// <summary>Whether several nodes can use it.</summary>
    public bool IsShared => postgres is not null;

    public string? Password => postgres?.Password;

    /// <summary>Reads an Npgsql connection string, <c>Data Source=FILE</c>, or the path of a file.</summary>
    /// <exception cref="FormatException">The text is none of these. The message does not repeat it.</exception>
    public static DatabaseAddress Parse(string text)
    {
        const string Forms = "Write 'Host=...;Database=...;Username=...;Password=...' for PostgreSQL, or 'Data Source=FILE' for SQLite.";
        if (text.Contains("://", StringComparison.Ordinal))
            throw new FormatException($"It is a URL. {Forms}");
        if (!text.Contains('=', StringComparison.Ordinal))
            return new DatabaseAddress(null, text);

        try
        {
            var parts = new DbConnectionStringBuilder { ConnectionString = text };
            if (parts.ContainsKey("Host") || parts.ContainsKey("Server"))
                return new DatabaseAddress(new NpgsqlConnectionStringBuilder(text), null);
            if (parts.TryGetValue("Data Source", out var file) || parts.TryGetValue("DataSource", out file))
                return new DatabaseAddress(null, (string)file);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw new FormatException($"It has an unknown key or a bad value. {Forms}");
        }

        throw new FormatException($"It names no host and no file. {Forms}");
    }

    public override string ToString() =>
        postgres is null ? $"SQLite at {Path.GetFullPath(file!)}" : $"PostgreSQL at {postgres.Host}:{postgres.Port}/{postgres.Database}";

    internal Database Open() =>
        postgres is null ? new SqliteDatabase(file!, servesNode: true) : new PostgresDatabase(postgres.ConnectionString);
}
