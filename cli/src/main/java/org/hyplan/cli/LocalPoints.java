package org.hyplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hyplan.api.Optimizer;
import org.hyplan.api.Result;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.plan.folder.SweepFolder;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Solves a sweep's points on this machine, one after the other, as each uses all cores. Each starts from its nearest neighbour with a plan. */
final class LocalPoints implements Sweep.Solver {
    private final SweepGrid grid;
    private final Map<Integer, String> planned = new TreeMap<>();
    private final SweepFolder folder;
    private final SolveSettings settings;
    private final PrintWriter err;
    private volatile @Nullable Optimizer running;
    private volatile boolean stopped;

    LocalPoints(SweepGrid grid, SweepFolder folder, SolveSettings settings, PrintWriter err) {
        this.grid = grid;
        this.folder = folder;
        this.settings = settings;
        this.err = err;
    }

    @Override
    public boolean start(Sweep.Task task) throws IOException {
        Scenario scenario = task.study().reading().scenario();
        Optional<Integer> neighbour = grid.nearest(task.point(), planned.keySet());
        RunNotes notes = SearchOptions.notes(settings, neighbour.isPresent(), task.overrides(), task.study(), 0);
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder.resolve(task.name()))) {
            Optimizer optimizer = task.study().optimizer(settings);
            if (neighbour.isPresent()) {
                // From its file, as the plans of an hourly sweep would not all fit in memory.
                Path earlier = folder.resolve(Objects.requireNonNull(planned.get(neighbour.get())));
                optimizer = optimizer.startingFrom(earlier);
            }
            running = optimizer;
            if (stopped) {
                optimizer.stop();
            }
            Result result;
            try (ProgressLines progress = ProgressLines.start(scenario, new Stopwatch()::seconds, err)) {
                result = optimizer.run(progress);
            }
            result.write(writer, notes);
        }
        return true;
    }

    @Override
    public void planned(Sweep.Task task) {
        planned.put(task.point(), task.name());
    }

    @Override
    public void stop() {
        stopped = true;
        Optimizer optimizer = running;
        if (optimizer != null) {
            optimizer.stop();
        }
    }
}
