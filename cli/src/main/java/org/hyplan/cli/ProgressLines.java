package org.hyplan.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.hyplan.plan.Progress;
import org.hyplan.scenario.Scenario;

/** Shows plan, bound, gap and time: at most a line a second, and one every few seconds even when nothing changes. */
final class ProgressLines implements Consumer<Progress>, AutoCloseable {
    private static final long TICK_MILLIS = 1000;
    private static final double HEARTBEAT_SECONDS = 4.5;

    private final Scenario scenario;
    private final DoubleSupplier clockSeconds;
    private final PrintWriter out;
    private final Timer timer = new Timer("hyplan-progress", true);
    // Not under the lock, so that a blocked terminal never holds up a solver.
    private volatile Progress latest = new Progress(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    private String shown;
    private double shownAtSeconds;

    ProgressLines(Scenario scenario, DoubleSupplier clockSeconds, PrintWriter out) {
        this.scenario = scenario;
        this.clockSeconds = clockSeconds;
        this.out = out;
        shown = state();
        shownAtSeconds = clockSeconds.getAsDouble();
    }

    static ProgressLines start(Scenario scenario, DoubleSupplier clockSeconds, PrintWriter out) {
        ProgressLines lines = new ProgressLines(scenario, clockSeconds, out);
        lines.timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        lines.tick();
                    }
                },
                TICK_MILLIS,
                TICK_MILLIS);
        return lines;
    }

    @Override
    public void accept(Progress progress) {
        latest = progress;
    }

    synchronized void tick() {
        String state = state();
        double now = clockSeconds.getAsDouble();
        if (!state.equals(shown) || now - shownAtSeconds >= HEARTBEAT_SECONDS) {
            out.println(String.format(Locale.ROOT, "%6.0f s  %s", now, state));
            shown = state;
            shownAtSeconds = now;
        }
    }

    @Override
    public void close() {
        timer.cancel();
        tick();
    }

    private String state() {
        Progress progress = latest;
        return String.format(
                Locale.ROOT,
                "plan %-15s bound %-15s gap %s%s",
                Figures.cost(progress.costPerYear(), scenario),
                Figures.cost(progress.lowerBoundPerYear(), scenario),
                Figures.gap(progress.gap()),
                scenario.rollout() == null ? "" : "  (levelised)");
    }
}
