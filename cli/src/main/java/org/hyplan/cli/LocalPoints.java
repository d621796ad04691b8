package org.hyplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.plan.folder.SweepFolder;
import org.hyplan.planner.Planner;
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
    private volatile @Nullable Planner running;
    private volatile boolean stopped;

    LocalPoints(SweepGrid grid, SweepFolder folder, SolveSettings settings, PrintWriter err) {
        this.grid = grid;
        this.folder = folder;
        this.settings = settings;
        this.err = err;
    }

    @Override
    public boolean start(Sweep.Task task) throws IOException {
        Scenario scenario = task.loaded().scenario();
        Optional<Integer> neighbour = grid.nearest(task.point(), planned.keySet());
        RunNotes notes = SearchOptions.notes(settings, neighbour.isPresent(), task.overrides(), task.loaded(), 0);
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder.resolve(task.name()))) {
            Planner planner = new Planner(scenario, settings);
            if (neighbour.isPresent()) {
                // From its file, as the plans of an hourly sweep would not all fit in memory.
                Path earlier = folder.resolve(Objects.requireNonNull(planned.get(neighbour.get())));
                planner = planner.startingFrom(PlanFolder.readPlan(earlier), PlanFolder.readSearchState(earlier));
            }
            running = planner;
            if (stopped) {
                planner.stop();
            }
            Outcome outcome;
            try (ProgressLines progress = ProgressLines.start(scenario, new Stopwatch()::seconds, err)) {
                outcome = planner.solve(progress);
            }
            writer.write(scenario, outcome, notes);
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
        Planner planner = running;
        if (planner != null) {
            planner.stop();
        }
    }
}
