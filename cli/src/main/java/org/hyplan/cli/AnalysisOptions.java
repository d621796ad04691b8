package org.hyplan.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.hyplan.api.Analysis;
import org.hyplan.api.AnalysisRequest;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The arguments that explain, alternatives and stress share, and how such a command runs. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class AnalysisOptions {
    @Parameters(paramLabel = "PLAN", description = "A plan folder.")
    private Path plan;

    @Option(names = "--gap", paramLabel = "FRACTION", description = "The gap of each solve. Default: the plan's own.")
    private @Nullable Double gap;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "The limit for each solve. Default: five times the plan's own search, and at least 60.")
    private @Nullable Double timeLimitSeconds;

    @Option(names = "--threads", paramLabel = "COUNT", description = "Keeps about this many cores busy. Default: all.")
    private int threads;

    Path plan() {
        return plan;
    }

    /**
     * Returns the exit code.
     *
     * @param updatesReport whether the plan's own report is replaced
     */
    int run(CommandSpec spec, Supplier<AnalysisRequest> question, Path out, boolean updatesReport) throws IOException {
        Stopwatch clock = new Stopwatch();
        AnalysisRequest request = request(spec, question);
        Planner.preload();
        PrintWriter err = spec.commandLine().getErr();
        PrintWriter lines = spec.commandLine().getOut();
        AtomicBoolean stopped = new AtomicBoolean();
        try (Analysis analysis = Analysis.open(plan, request, out);
                var unusedSignal = new StopOnSignal(
                        () -> {
                            stopped.set(true);
                            analysis.stop();
                        },
                        err)) {
            JsonNode results = analysis.run(
                    threads, words -> err.println(String.format(Locale.ROOT, "%6.0f s  %s", clock.seconds(), words)));
            new AnalysisLines(results, out, lines).print(request.kind());
            if (updatesReport && !results.path("stations").isEmpty()) {
                analysis.updatePlansReport();
                lines.println("A click on a station in " + plan.resolve("report.html") + " now shows its other modes.");
            }
            lines.println(String.format(
                    Locale.ROOT,
                    "Written to %s after %.1f s.",
                    out.resolve(request.kind() + ".html"),
                    clock.seconds()));
            lines.flush();
            return stopped.get() ? ExitCode.INTERRUPTED : exitCode(results);
        }
    }

    private AnalysisRequest request(CommandSpec spec, Supplier<AnalysisRequest> question) {
        try {
            threads = SolveSettings.DEFAULT.withThreads(threads).threads();
            AnalysisRequest request =
                    gap == null ? question.get() : question.get().withGap(gap);
            return timeLimitSeconds == null ? request : request.withTimeLimitSeconds(timeLimitSeconds);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private static int exitCode(JsonNode results) {
        List<String> statuses = results.path("solves").findValuesAsText("status");
        if (statuses.contains("failed")) {
            return ExitCode.FAILURE;
        } else if (results.path("held").path("status").asText().equals("infeasible")) {
            return ExitCode.INFEASIBLE;
        }
        return statuses.contains("time_limit") || statuses.contains("size_limit")
                ? ExitCode.LIMIT_WITH_PLAN
                : ExitCode.OK;
    }
}
