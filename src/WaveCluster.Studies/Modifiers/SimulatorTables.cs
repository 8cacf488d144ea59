using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Modifiers;

/// <summary>The tables of a simulator's runs. Those of sea states end with a column for each further variable.</summary>
internal sealed class SimulatorTables(Findings findings, IReadOnlyList<VariableGivenHs> variables)
{
    private static readonly Quantity RunsInCell = new("runs", "Runs", Subject.Number, Role.Count);
    private static readonly Quantity Seed = new("seed", "Seed", Subject.Number);
    private static readonly Quantity ErrorOutput = new("error_output", "Error output", Subject.Number);
    private static readonly Quantity Share = Columns.Share with { Label = "Share of the result" };
    private static readonly Quantity Cause = new("cause", "Cause", Subject.Number);
    private static readonly Quantity ChangeOfMean = new("change_of_mean", "Change of the mean", Subject.Response);
    private static readonly Quantity ScaleFactor = new("scale_factor", "Factor on the scale", Subject.Number);

    private static readonly TableKind Fitted =
        new("simulator_table", "The response fitted to the runs", [Columns.Hs, Columns.Tp, Quantities.Location, Quantities.Scale]);

    private static readonly TableKind Cells =
        new("simulator_cells", "The sea states that were run", [Columns.Hs, Columns.Tp, RunsInCell, Quantities.Location, Quantities.Scale])
        {
            Plots =
            [
                new Plot(
                    "simulator-runs",
                    "Where the simulator was run",
                    "Each mark is one sea state.",
                    [new(Mark.Bubbles, "runs", Columns.Tp, Columns.Hs) { Amount = RunsInCell }]),
            ],
        };

    private static readonly TableKind Probes =
        new("simulator_variables", "The runs with a variable changed", [Columns.Hs, Columns.Tp, RunsInCell, ChangeOfMean, ScaleFactor]);

    private static readonly TableKind Errors =
        new("simulator_errors", "Runs with error output", [Columns.Hs, Columns.Tp, Seed, ErrorOutput]);

    private static readonly TableKind Failures =
        new("simulator_failures", "The sea states in which the program gave up", [Columns.Hs, Columns.Tp, Share, Cause]);

    public static IReadOnlyList<TableKind> All { get; } = [Fitted, Cells, Probes, Errors, Failures];

    public void AddFitted(ParameterTable table) => findings.Table(
        Fitted,
        () => ColumnList.Of(Enumerable.Range(0, table.Hs.Count * table.Tp.Count))
            .Number(Columns.Hs, cell => table.Hs[cell / table.Tp.Count])
            .Number(Columns.Tp, cell => table.Tp[cell % table.Tp.Count])
            .Number(Quantities.Location, cell => table.Values[0][cell])
            .Number(Quantities.Scale, cell => table.Values[1][cell]));

    public void AddCells(IReadOnlyList<CellFit> fits) => Add(
        Cells,
        () => ColumnList.Of(fits)
            .Number(Columns.Hs, fit => fit.Cell.Hs)
            .Number(Columns.Tp, fit => fit.Cell.Tp)
            .Number(RunsInCell, fit => fit.Runs)
            .Number(Quantities.Location, fit => fit.Location)
            .Number(Quantities.Scale, fit => fit.Scale),
        (fit, index) => variables[index].Associated(fit.Cell.Hs));

    public void AddProbes(IReadOnlyList<Probe> probes) => Add(
        Probes,
        () => ColumnList.Of(probes)
            .Number(Columns.Hs, probe => probe.Cell.Hs)
            .Number(Columns.Tp, probe => probe.Cell.Tp)
            .Number(RunsInCell, probe => probe.Varied.Length)
            .Number(ChangeOfMean, probe => probe.ChangeOfMean)
            .Number(ScaleFactor, probe => 1 + probe.ChangeOfScale),
        (probe, index) => variables[index] == probe.Variable ? probe.Value : variables[index].Associated(probe.Cell.Hs));

    /// <param name="runs">Each has an output.</param>
    public void AddErrors(IReadOnlyList<FinishedRun> runs) => Add(
        Errors,
        () => ColumnList.Of(runs)
            .Number(Columns.Hs, run => run.Request.Hs)
            .Number(Columns.Tp, run => run.Request.Tp)
            .Number(Seed, run => run.Request.Seed)
            .Text(ErrorOutput, run => run.Output!.Errors),
        (run, index) => run.Request.Variables[index].Value);

    public void AddFailures(IReadOnlyList<(FailedRun Run, double Share)> failures) => Add(
        Failures,
        () => ColumnList.Of(failures)
            .Number(Columns.Hs, failure => failure.Run.Cell.Hs)
            .Number(Columns.Tp, failure => failure.Run.Cell.Tp)
            .Number(Share, failure => failure.Share)
            .Text(Cause, failure => failure.Run.Cause),
        (failure, index) => failure.Run.Order.Values[index]);

    /// <summary>A variable keeps its name, unless the table has a column of that name already.</summary>
    private static Quantity ColumnOf(Variable variable, TableKind kind)
    {
        var name = kind.Columns.Any(column => column.Name == variable.Name) ? $"variable_{variable.Name}" : variable.Name;
        return new Quantity(name, variable.Label, Subject.In(variable.Unit));
    }

    /// <param name="valueOf">Takes a row and the place of a variable.</param>
    private void Add<T>(TableKind kind, Func<ColumnList<T>> make, Func<T, int, double> valueOf)
    {
        Quantity[] further = [.. variables.Select(each => ColumnOf(each.Variable, kind))];
        findings.Table(further.Length == 0 ? kind : kind with { Columns = [.. kind.Columns, .. further] }, () =>
        {
            var columns = make();
            foreach (var (index, column) in further.Index())
                columns.Number(column, row => valueOf(row, index));
            return columns;
        });
    }
}
