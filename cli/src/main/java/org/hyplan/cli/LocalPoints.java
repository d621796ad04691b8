package org.hyplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.plan.folder.SweepFolder;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Solves a sweep's points on this machine, one after the other, as each uses all cores. */
final class LocalPoints implements Sweep.Solver {
    private final SweepFolder folder;
    private final SolveSettings settings;
    private final PrintWriter err;
    private volatile @Nullable Planner running;
    private volatile boolean stopped;

    LocalPoints(SweepFolder folder, SolveSettings settings, PrintWriter err) {
        this.folder = folder;
        this.settings = settings;
        this.err = err;
    }

    @Override
    public boolean start(Sweep.Task task) throws IOException {
        Scenario scenario = task.loaded().scenario();
        RunNotes notes = new RunNotes(
                Version.number(),
                settings.gap(),
                settings.timeLimitSeconds(),
                settings.method().name().toLowerCase(Locale.ROOT),
                task.overrides(),
                task.loaded().warnings().stream().map(Object::toString).toList(),
                0);
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder.resolve(task.name()))) {
            Planner planner = new Planner(scenario, settings);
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
    public void stop() {
        stopped = true;
        Planner planner = running;
        if (planner != null) {
            planner.stop();
        }
    }
}
