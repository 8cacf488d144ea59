using System.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;

namespace WaveCluster.Metocean.Tests.Readers.Variables;

/// <summary>Small made records of several variables.</summary>
internal static class MadeSite
{
    /// <summary>A table with a first column of hourly times.</summary>
    public static InputFile Hourly(string header, params string[] rows) => Every(1, "made.csv", header, rows);

    public static InputFile Every(double hours, string name, string header, params string[] rows) =>
        Named(name, Made.Table($"time,{header}", rows.Length, row => $"{Made.Hour(row * hours)},{rows[row]}"));

    public static InputFile Named(string name, string text) => InputFile.FromBytes(name, Encoding.UTF8.GetBytes(text));

    public static SiteRecord Site(params InputFile[] files) => new(files, new(), VariableSet.Standard);

    public static SiteRecord Site(InputFile file, params VariableDefinition[] defined) => Site([file], new(), defined);

    public static SiteRecord Site(InputFile[] files, RecordOptions options, params VariableDefinition[] defined) =>
        new(files, options, new VariableSet(new(defined)));

    public static VariableDefinition Own(string name, string column, string unit = "", VariableKind kind = VariableKind.Unstated) =>
        new(new Variable(name, name, unit, kind)) { Column = column, Unit = unit.Length == 0 ? null : unit };

    /// <summary>Rounded, so that a test can state converted values. Null where the record lacks the variable.</summary>
    public static double[]? Values(this SiteRecord site, Variable variable) => site.Find(variable)?.Value.Rounded(variable);

    public static double[] Rounded(this RecordTable table, Variable variable) =>
        Array.ConvertAll(table[variable].ToArray(), value => Math.Round(value, 3));
}
