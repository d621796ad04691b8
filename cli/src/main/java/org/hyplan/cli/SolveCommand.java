package org.hyplan.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hyplan.api.Optimizer;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.plan.BoundScope;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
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
        Study study = input.forMethod(settings.method()).load(err);
        Scenario scenario = study.reading().scenario();
        double secondsLeft = Math.max(LEAST_SECONDS, timeLimitSeconds - clock.seconds());
        Optimizer cold = study.optimizer(settings.withTimeLimitSeconds(secondsLeft));
        Optimizer optimizer = startFolder == null ? cold : cold.startingFrom(startFolder);
        RunNotes notes = SearchOptions.notes(settings, startFolder != null, input.overrides(), study, clock.seconds());

        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            err.println("Solving " + scenario.name() + " to a gap of " + Figures.amount(100 * settings.gap()) + "%: "
                    + (scenario.stations().isEmpty()
                            ? Figures.count(scenario.system().nodes().size(), "node")
                            : Figures.count(scenario.stations().size(), "station"))
                    + ", "
                    + Figures.count(scenario.time().steps(), "step") + ". Ctrl-C stops and keeps the best plan.");
            if (exportMps) {
                writer.writeModel(optimizer::exportMps);
            }
            StopOnSignal signal = new StopOnSignal(optimizer::stop, err);
            try (signal) {
                Result result;
                try (ProgressLines progress = ProgressLines.start(scenario, clock::seconds, err)) {
                    result = optimizer.run(progress, step -> err.println("Appraising, " + step));
                }
                result.write(writer, notes);
                result.warnings().forEach(doubt -> err.println("warning: in this plan, " + doubt));
                boolean soughtOptimum = settings.representativeDays() == 0
                        && !study.reading().definition().hasRollingHorizon();
                new ClosingLines(
                                scenario,
                                BoundScope.caveats(study.reading().definition()),
                                result.outcome(),
                                soughtOptimum,
                                spec.commandLine().getOut())
                        .print(
                                result.accounts(),
                                result.futures()
                                        .map(costs -> new FutureLines(
                                                requireNonNull(study.reading()
                                                        .definition()
                                                        .futures()),
                                                scenario,
                                                costs)),
                                FinanceLines.afterSolve(study.reading().definition(), result),
                                study.warnings().size(),
                                folder,
                                clock.seconds());
                return exitCode(result.outcome(), soughtOptimum);
            }
        }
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
