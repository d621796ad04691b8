package org.hyplan.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hyplan.plan.BoundScope;
import org.hyplan.plan.Progress;
import org.hyplan.scenario.Scenario;

/** A run that has ended on a server. */
record RemoteRun(JsonNode run, Scenario scenario) {
    private static final long POLL_MILLIS = 200;

    static RemoteRun await(Server server, String id, Scenario scenario, PrintWriter err)
            throws IOException, InterruptedException {
        err.println("Waiting for the run. Ctrl-C leaves it running on the server.");
        Stopwatch clock = new Stopwatch();
        boolean seen = false;
        try (ProgressLines lines = ProgressLines.start(scenario, clock::seconds, err)) {
            while (true) {
                Optional<JsonNode> run = server.run(id);
                if (run.isPresent()) {
                    seen = true;
                    lines.accept(progress(run.get().path("progress")));
                    if (!run.get().path("state").asText().matches("queued|running")) {
                        return new RemoteRun(run.get(), scenario);
                    }
                } else if (seen) {
                    throw new Server.Failure("the run " + id + " has been deleted.");
                }
                Thread.sleep(POLL_MILLIS);
            }
        }
    }

    boolean hasResult() {
        return summary().isObject();
    }

    String conclusion() {
        if (run.path("state").asText().equals("failed")) {
            throw new Server.Failure("the run failed. " + run.path("reason").asText());
        }
        String ending = "The run ended as "
                + summary().path("status").asText("cancelled").replace('_', ' ');
        Progress end = progress(summary());
        return hasPlan()
                ? ending + ". The verified plan costs " + Figures.fullCost(end.costPerYear(), scenario)
                        + (Double.isFinite(end.gap())
                                ? ", with a gap of " + Figures.gap(end.gap()) + "."
                                : ". There is no lower bound.")
                        + BoundScope.caveats(scenario).stream()
                                .map(caveat -> " " + caveat)
                                .collect(Collectors.joining())
                : ending + ", without a plan.";
    }

    int exitCode() {
        return switch (summary().path("status").asText("interrupted")) {
            case "solved" -> ExitCode.OK;
            case "unproven" -> hasPlan() ? ExitCode.OK : ExitCode.LIMIT_WITHOUT_PLAN;
            case "infeasible" -> ExitCode.INFEASIBLE;
            case "interrupted" -> ExitCode.INTERRUPTED;
            default -> hasPlan() ? ExitCode.LIMIT_WITH_PLAN : ExitCode.LIMIT_WITHOUT_PLAN;
        };
    }

    private boolean hasPlan() {
        return summary().path("verified").asBoolean();
    }

    private JsonNode summary() {
        return run.path("summary");
    }

    private static Progress progress(JsonNode figures) {
        return new Progress(
                0,
                figures.path("cost_per_year").asDouble(Double.POSITIVE_INFINITY),
                figures.path("lower_bound_per_year").asDouble(Double.NEGATIVE_INFINITY));
    }
}
