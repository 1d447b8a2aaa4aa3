using Google.OrTools.Sat;

namespace StableMatching.Optimization;

/// <summary>One call of CP-SAT, whose latest solution can be had from another thread before it returns.</summary>
internal sealed class SolverRun<T>(Search search)
    where T : class
{
    private static readonly TimeSpan StopAgainAfter = TimeSpan.FromMilliseconds(50);

    private readonly CancellationToken stop = search.Cancellation;
    private readonly Lock gate = new();
    private Found<T> latest = new(null, false);
    private bool isAbandoned;

    public Found<T> Solve(Func<CancellationToken, Formulation<T>> build)
    {
        try
        {
            var formulation = build(stop);
            stop.ThrowIfCancellationRequested();
            return Solve(formulation);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return latest;
        }
    }

    /// <summary>Gives the best so far. The caller hears no more of this run.</summary>
    public Found<T> Abandon()
    {
        lock (gate)
        {
            isAbandoned = true;
            return latest;
        }
    }

    private static long Whole(double value) => (long)Math.Round(value);

    private Found<T> Solve(Formulation<T> formulation)
    {
        // Ctrl-C belongs to the caller.
        using var solver = new CpSolver
        {
            StringParameters = $"{formulation.Parameters} random_seed:{search.Seed} catch_sigint_signal:false",
        };
        using var watcher = new Watcher(solution => Keep(formulation, solution));

        // A request to stop is lost if it comes before the solver has started, so it is made until it works.
        using var stopper = new Timer(_ => solver.StopSearch());
        using var registration = stop.Register(() => stopper.Change(TimeSpan.Zero, StopAgainAfter));
        var status = solver.Solve(formulation.Model, watcher);
        return status switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new(
                formulation.Read(solver.BooleanValue),
                status == CpSolverStatus.Optimal,
                Whole(solver.BestObjectiveBound)
            ),
            CpSolverStatus.Infeasible => new(null, true),
            CpSolverStatus.Unknown => new(null, false),
            _ => throw new InvalidOperationException($"CP-SAT refused the model: {formulation.Model.Validate()}"),
        };
    }

    private void Keep(Formulation<T> formulation, CpSolverSolutionCallback solution)
    {
        var found = new Found<T>(formulation.Read(solution.BooleanValue), false, Whole(solution.BestObjectiveBound()));
        lock (gate)
        {
            latest = found;
            if (!isAbandoned)
            {
                search.Report(formulation.Describe(Whole(solution.ObjectiveValue())));
            }
        }
    }
}
