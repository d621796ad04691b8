package org.hyplan.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.api.Study;
import org.hyplan.input.InputException;
import org.hyplan.plan.folder.SweepFolder;
import org.hyplan.plan.folder.SweepPoint;
import org.hyplan.planner.PlannerException;

/** Takes each point of a grid to its end, unless an earlier sweep has. The table is rewritten after each. */
final class Sweep {
    /** @param name its plan folder within the sweep's */
    record Task(int point, String name, Study study, List<String> overrides) {}

    /** Where points are solved. */
    interface Solver {
        /** Solves the point, or sets it going. Returns whether its folder is written. */
        boolean start(Task task) throws IOException, InterruptedException;

        /** Waits for a point that {@link #start} has only set going, and writes its folder. */
        default void finish(Task task) throws IOException, InterruptedException {}

        /** Tells of a point that has a plan. */
        default void planned(Task task) {}

        default void stop() {}
    }

    private interface Step {
        void run() throws IOException, InterruptedException;
    }

    private final SweepGrid grid;
    private final ScenarioOptions input;
    private final String settings;
    private final SweepFolder folder;
    private final Solver solver;
    private final PrintWriter err;
    private final List<SweepPoint> points;
    private final Set<String> warned = new HashSet<>();
    private int badInputs;
    private volatile boolean stopped;

    /** @param settings all but the scenario that decides a plan */
    Sweep(SweepGrid grid, ScenarioOptions input, String settings, SweepFolder folder, Solver solver, PrintWriter err) {
        this.grid = grid;
        this.input = input;
        this.settings = settings;
        this.folder = folder;
        this.solver = solver;
        this.err = err;
        points = IntStream.range(0, grid.size())
                .mapToObj(point -> SweepPoint.pending(grid.values(point)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    List<SweepPoint> run() throws IOException, InterruptedException {
        // At once, so that an earlier sweep's table never passes for this one's.
        folder.write(grid.keys(), points);
        List<Task> running = new ArrayList<>();
        for (int i = 0; i < grid.size() && !stopped; i++) {
            int point = i;
            attempt(point, () -> start(point).ifPresent(running::add));
        }
        for (Task task : running) {
            attempt(task.point(), () -> {
                solver.finish(task);
                record(task, "");
            });
        }
        return List.copyOf(points);
    }

    /** Any thread may call it. */
    void stop() {
        stopped = true;
        solver.stop();
    }

    int exitCode() {
        List<String> statuses = points.stream().map(SweepPoint::status).toList();
        int failures = Collections.frequency(statuses, "failed");
        if (stopped || statuses.contains("interrupted")) {
            return ExitCode.INTERRUPTED;
        } else if (failures > 0) {
            return failures == badInputs ? ExitCode.BAD_INPUT : ExitCode.FAILURE;
        }
        return statuses.contains("time_limit") || statuses.contains("size_limit")
                ? ExitCode.LIMIT_WITH_PLAN
                : ExitCode.OK;
    }

    /** Returns the point's task if it is still running. */
    private Optional<Task> start(int point) throws IOException, InterruptedException {
        List<String> overrides = Stream.concat(input.overrides().stream(), grid.overrides(point).stream())
                .toList();
        Study study = input.loadWith(overrides);
        study.warnings().stream()
                .map(Object::toString)
                .filter(warned::add)
                .forEach(warning -> err.println("warning: " + warning));
        Task task = new Task(point, folder.nameOf(study.reading().definition(), settings), study, overrides);
        if (folder.finished(task.name()).isPresent()) {
            record(task, " (reused)");
        } else if (solver.start(task)) {
            record(task, "");
        } else {
            return Optional.of(task);
        }
        return Optional.empty();
    }

    private void attempt(int point, Step step) throws IOException, InterruptedException {
        try {
            step.run();
        } catch (InputException e) {
            badInputs++;
            fail(point, e.problems().stream().map(Object::toString).collect(Collectors.joining(" ")));
        } catch (PlannerException | Server.Failure e) {
            fail(point, String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(point, e.toString());
        }
    }

    private void record(Task task, String remark) throws IOException {
        JsonNode summary =
                folder.summary(task.name()).orElseThrow(() -> new IOException(task.name() + " has no summary"));
        SweepPoint point = new SweepPoint(grid.values(task.point()), task.name(), summary, "");
        String result = point.status().replace('_', ' ');
        if (summary.path("verified").asBoolean()) {
            solver.planned(task);
            result += ", "
                    + Figures.cost(
                            summary.path("cost_per_year").asDouble(),
                            task.study().reading().scenario())
                    + (task.study().reading().scenario().rollout() == null ? "" : " levelised")
                    + ", gap " + Figures.gap(summary.path("gap").asDouble(Double.NaN));
        }
        show(task.point(), point, result + remark);
    }

    private void fail(int point, String reason) throws IOException {
        show(point, points.get(point).failed(reason), "failed: " + reason);
    }

    private void show(int index, SweepPoint point, String result) throws IOException {
        points.set(index, point);
        folder.write(grid.keys(), points);
        err.println("Point " + (index + 1) + " of " + points.size() + ", " + String.join(" ", grid.overrides(index))
                + ": " + result);
    }
}
