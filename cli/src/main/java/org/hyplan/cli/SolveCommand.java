package org.hyplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SearchState;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.plan.verify.Verification;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.DriversDay;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.LoadedScenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Finds the least-cost plan, verifies it and writes it to a folder.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SolveCommand implements Callable<Integer> {
    // The planner needs a limit above zero, even when reading has used up all the time.
    private static final double LEAST_SECONDS = 1e-3;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the plan. An earlier plan there is replaced; other files are left alone.")
    private Path folder;

    @Mixin
    private ScenarioOptions input;

    @Mixin
    private SearchOptions search;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stops this long after the command started, and writes the best plan so far. Default: none.")
    private double timeLimitSeconds = SolveSettings.DEFAULT.timeLimitSeconds();

    @Option(
            names = "--start-from",
            paramLabel = "DIR",
            description = "Takes up the design and the proofs in this plan folder, which may be --out itself.")
    private @Nullable Path startFolder;

    @Option(
            names = "--export-mps",
            description = "Also writes the formulation's model to DIR/model.mps, before the search.")
    private boolean exportMps;

    @Override
    public Integer call() throws IOException {
        Stopwatch clock = new Stopwatch();
        SolveSettings settings = search.settings(spec, timeLimitSeconds);
        Planner.preload();
        PrintWriter err = spec.commandLine().getErr();
        LoadedScenario loaded = input.forMethod(settings.method()).load(err);
        Scenario scenario = loaded.scenario();
        Plan start = startFolder == null ? null : PlanFolder.readPlan(startFolder);
        SearchState startState = startFolder == null ? SearchState.NONE : PlanFolder.readSearchState(startFolder);
        RunNotes notes = SearchOptions.notes(settings, start != null, input.overrides(), loaded, clock.seconds());

        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            err.println("Solving " + scenario.name() + " to a gap of " + Figures.amount(100 * settings.gap()) + "%: "
                    + (scenario.stations().isEmpty()
                            ? Figures.count(scenario.system().nodes().size(), "node")
                            : Figures.count(scenario.stations().size(), "station"))
                    + ", "
                    + Figures.count(scenario.time().steps(), "step") + ". Ctrl-C stops and keeps the best plan.");
            Map<String, Double> seconds = new LinkedHashMap<>();
            if (exportMps) {
                Stopwatch export = new Stopwatch();
                writer.writeModel(new Planner(scenario, settings)::exportMps);
                seconds.put("exporting", export.seconds());
            }
            double secondsLeft = Math.max(LEAST_SECONDS, timeLimitSeconds - clock.seconds());
            Planner cold = new Planner(scenario, settings.withTimeLimitSeconds(secondsLeft));
            Planner planner = start == null ? cold : cold.startingFrom(start, startState);
            StopOnSignal signal = new StopOnSignal(planner::stop, err);
            try (signal) {
                Outcome found;
                try (ProgressLines progress = ProgressLines.start(scenario, clock::seconds, err)) {
                    found = planner.solve(progress);
                }
                seconds.putAll(found.secondsByPhase());
                Outcome outcome = new Outcome(
                        found.status(), found.plan(), found.shortage(), found.history(), seconds, found.searchState());
                Optional<Verification> verification = writer.write(scenario, outcome, notes);
                warnOfLongRuns(scenario, outcome.plan(), err);
                boolean soughtOptimum = settings.representativeDays() == 0 && !ClosingLines.rolls(scenario);
                new ClosingLines(
                                scenario,
                                outcome,
                                soughtOptimum,
                                spec.commandLine().getOut())
                        .print(verification, loaded.warnings().size(), folder, clock.seconds());
                return exitCode(outcome, soughtOptimum);
            }
        }
    }

    private static void warnOfLongRuns(Scenario scenario, @Nullable Plan plan, PrintWriter err) {
        List<DriversDay.Run> runs = Stream.ofNullable(plan)
                .flatMap(last -> Stream.concat(last.earlierYears().stream(), Stream.of(last)))
                .flatMap(year -> year.truckRoutes().stream())
                .map(route -> new DriversDay.Run(route.from(), route.to()))
                .toList();
        DriversDay.doubt(scenario, runs).ifPresent(doubt -> err.println("warning: in this plan, " + doubt));
    }

    static int exitCode(Outcome outcome, boolean soughtOptimum) {
        return switch (outcome.status()) {
            case SOLVED -> ExitCode.OK;
            case UNPROVEN -> soughtOptimum ? ExitCode.LIMIT_WITH_PLAN : ExitCode.OK;
            case INFEASIBLE -> ExitCode.INFEASIBLE;
            case INTERRUPTED -> ExitCode.INTERRUPTED;
            case TIME_LIMIT, SIZE_LIMIT ->
                outcome.plan() == null ? ExitCode.LIMIT_WITHOUT_PLAN : ExitCode.LIMIT_WITH_PLAN;
        };
    }
}
