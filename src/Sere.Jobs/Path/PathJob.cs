using Sere.LotkaVolterra;
using Sere.Models.Pools;

namespace Sere.Jobs;

internal sealed partial record JourneyOptions
{
    [Parameter("The community to start from (default: the empty one)", ValueName = "A,B")]
    public IReadOnlyList<string>? From { get; init; }

    [Parameter("The community to reach", ValueName = "A,B", IsRequired = true)]
    public IReadOnlyList<string>? To { get; init; }
}

/// <summary><c>sere path PATH --from A,B --to C,D</c></summary>
internal static class PathJob
{
    public static Job Job =>
        new(
            "path",
            "Find the order of introductions, or the cheapest plan, that builds a chosen community",
            "my-pool --from A --to B,C",
            Work
        )
        {
            Paths = PoolKinds.Paths,
            Options =
            [
                .. ParameterSet.Of<JourneyOptions>(),
                .. ParameterSet.Of<PlanCosts>(),
                .. ParameterSet.Of<EnvironmentOption>(),
                .. ParameterSet.Of<GraphOptions>(),
                .. PoolKinds.FromFiles.Parameters,
            ],
            StoredAs = _ => typeof(PathResult),
        };

    private static PathResult Work(Run run)
    {
        PreparedModel prepared = PoolKinds.FromFiles.Prepare(run);
        var model = (PoolModel)prepared.Model;
        JourneyOptions journey = run.Peek<JourneyOptions>();
        List<string> from = run.Species("from", journey.From, model.Pool.Names) ?? [],
            to = run.Species("to", journey.To, model.Pool.Names) ?? [];
        GraphOptions options = run.Read<GraphOptions>();
        PlanCosts costs = run.Read<PlanCosts>();
        OrderedDictionary<string, SpeciesPool> environments = Environments.Read(run, model.Pool);
        RunFolder? folder = run.OpenFolder();
        bool hasOtherActions = costs.RemoveCost is not null || environments.Count > 0;
        Plan? plan = null;
        if (hasOtherActions)
        {
            plan = run.Compute("Plans", execution =>
                Plan.FindCheapest(model, from, to, costs, environments, options, execution)
            );
            run.Warnings.AddRange(plan?.Warnings ?? []);
        }

        Pathways? found = null;
        bool isCutShort = false;
        try
        {
            // If no actions at all lead there, introductions need not be tried again.
            if (!hasOtherActions || plan is not null)
            {
                found = run.Compute("Communities", execution => model.FindPathways(from, to, options, execution));
            }
        }
        catch (LimitException limit) when (plan is not null)
        {
            isCutShort = true;
            run.Warnings.Add($"The search among introductions alone was given up. {limit.Message}");
        }

        if (found is not null)
        {
            // With only additions, the shortest way is the cheapest plan.
            plan ??= Plan.Of(found.Shortest, costs);
            run.Warnings.AddRange(found.Warnings(model));
        }

        if (plan is null)
        {
            run.Warnings.Add($"There is no path: {WhyNot(model.Analyze(to, run.Cancellation), hasOtherActions)}.");
        }
        else if (found is null && !isCutShort)
        {
            run.Explanations.Add("The shortest and likeliest ways are undefined, since introductions alone fail.");
        }

        if (folder is not null)
        {
            WriteTable(found, model, folder);
            if (found is not null)
            {
                View(found.Shortest, from, model, run.Cancellation).Write(folder.Create);
            }

            if (plan is not null)
            {
                PlanViews.WriteTable(plan, folder);
            }

            prepared.Save?.Invoke(folder);
            Environments.Save(environments.Values, folder);
        }

        return PathResult.Of(found, plan) with
        {
            IntroductionsCutShort = isCutShort,
        };
    }

    private static string WhyNot(CommunityAnalysis target, bool hasOtherActions)
    {
        if (!target.IsFeasible)
        {
            return "those species have no equilibrium at which all are present";
        }

        string actions = hasOtherActions ? "allowed actions" : "single introductions";
        return target.IsPermanent == true
            ? $"the target is permanent, so it would last if put together at once, but no {actions} lead there"
            : "the target is feasible, but not shown to be permanent";
    }

    /// <summary>The webs along a way, for the report's player.</summary>
    private static RunView View(Pathway way, List<string> start, PoolModel model, CancellationToken cancellation)
    {
        IArrivalSolver solver = model.CreateSolver(cancellation);
        IEnumerable<StepView> steps = way.Steps.Zip(way.Communities, (step, after) =>
            new StepView(
                (long)step.Arrivals,
                step.Arrivals,
                step.Arrival,
                [.. step.Lost],
                step.Richness,
                WebOf(after.Species)
            )
        );
        return new RunView { Steps = [new StepView(0, 0, "", [], start.Count, WebOf(start)), .. steps] };

        WebView? WebOf(IEnumerable<string> species) =>
            WebView.Of(solver.Snapshot(model.StateOf(model.Pool.IndicesOf(species))));
    }

    private static void WriteTable(Pathways? found, AssemblyModel model, RunFolder folder)
    {
        (string, Pathway)[] ways = found is null ? [] : [("shortest", found.Shortest), ("likeliest", found.Likeliest)];
        using CsvWriter table = folder.Table(
            "paths.csv",
            ["path", "step", "arrival", "outcome", "lost", "remarks", "richness", "members"]
        );
        foreach ((string name, Pathway way) in ways)
        {
            foreach ((int index, AssemblyStep step) in way.Steps.Index())
            {
                table.Text(name).Number(index + 1).Text(step.Arrival).Word(step.Outcome).List(step.Lost);
                table
                    .List(model.RemarksOn(step.Verdict))
                    .Number(step.Richness)
                    .List(way.Communities[index].Species)
                    .EndRow();
            }
        }
    }
}
