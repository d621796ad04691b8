package org.hyplan.planner.search;

import java.util.Map;

import java.util.List;

import org.hyplan.planner.lp.Blocks;
import org.hyplan.planner.lp.LinearProgram;
import java.util.Locale;
import org.hyplan.planner.lp.Master;
import org.hyplan.planner.model.Model;
import java.util.Optional;
import org.hyplan.planner.lp.Solution;

/**
 * Cutting planes over the sizes, and over the stores' levels between blocks of days. Each round runs one point through
 * every block. Points stay in a box around the best so far, since cuts say little about what lies far from them.
 */
final class BlockSearch {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");
    private static final double SMALLEST_TOLERANCE = 1e-7;
    private static final double MAX_STRICTNESS = 1e4;

    private final Run run;
    private final Model model;
    private Master.Scope scope;
    private double strictness = 1;
    private double radius = Double.parseDouble(System.getProperty("radius", "0.1"));
    private long rounds; private double alpha = 0.2;

    /** @param keepSizes whether the sizes of the start are kept, or grown only if they cannot meet the demand */
    BlockSearch(Run run, Model model, boolean keepSizes) {
        this.run = run; this.model = model;
        scope = keepSizes ? Master.Scope.RUNNING : Master.Scope.ALL;
    }

    private record Centre(Master.Point point, Blocks.Trial trial) {
        double cost() { return trial.cost(); }
    }

    /** Returns false when it can get no further, and has not proven the gap. */
    boolean from(Map<String, Double> start) {
        Blocks blocks = new Blocks(model.program(), model.stages(), run.deadline(), run.workers()::runAll);
        try (Master master = blocks.master(run.deadline())) {
            Optional<Centre> first = master.nearest(start).flatMap(point -> attempt(blocks, master, point));
            return first.isPresent() ? search(blocks, master, first.get()) : run.deadline().passed();
        } finally {
            // A solver that was slow to stop may still be at work, and must not be freed under it.
            run.workers().afterAll(blocks::close);
        }
    }

    private boolean search(Blocks blocks, Master master, Centre first) {
        Centre centre = first;
        double tolerance = 0.9 * run.gap();
        double lastJoined = Double.POSITIVE_INFINITY;
        long nextJoin = 30; long lastRaise = 0;
        while (!run.deadline().passed()) {
            Centre now = centre;
            double[] best = {Double.NEGATIVE_INFINITY};
            Master.Proposal proposal = master.bestNear(now.point(), radius, scope).orElse(null);
            double t0 = run.deadline().elapsedSeconds();
            Optional<Master.Proposal> free = master.best(now.point()); free.ifPresent(found -> best[0] = found.cost());
            if (proposal == null) { return run.deadline().passed(); }
            if (!master.hasWholeNumbers()) { run.scoreboard().raiseBound(best[0]); }
            LOG.log(System.Logger.Level.DEBUG, String.format(Locale.ROOT, "%.1f s (free %.1f): round %d: centre %.7g (penalties %.3g), near %.7g, bound %.7g, radius %.3g", run.deadline().elapsedSeconds(), run.deadline().elapsedSeconds() - t0,
                    rounds, now.cost(), now.trial().penalties(), proposal.cost(), best[0], radius));
            double floor = scope == Master.Scope.ALL ? best[0] : proposal.cost();
            boolean settled = now.cost() - floor <= tolerance * Math.abs(now.cost());
            if (!settled && now.cost() - floor < Integer.getInteger("esc", 3) * now.trial().penalties() && rounds > lastRaise + 3 && now.cost() - floor < 0.1 * Math.abs(now.cost())) {
strictness *= 3; lastRaise = rounds;
LOG.log(System.Logger.Level.DEBUG, "strictness " + strictness);
centre = attempt(blocks, master, now.point()).orElse(now);
continue;
}
if ((settled || (rounds >= nextJoin && now.trial().penalties() < 0.002 * Math.abs(now.cost()))) && now.cost() < lastJoined) {
                join(blocks, master, now, settled);
                lastJoined = settled ? Double.POSITIVE_INFINITY : now.cost();
                nextJoin = rounds + 5 + rounds / 4;
            }
            Master.Point next = proposal.point();
            if (settled) {
                if (master.hasWholeNumbers() && scope == Master.Scope.ALL) {
                    Master.Proposal anywhere = master.bestOfAll(tolerance / 10).orElse(null);
                    if (anywhere != null) { run.scoreboard().raiseBound(anywhere.cost()); }
                    if (anywhere != null && !isDone() && !anywhere.point().hasWholeNumbersOf(now.point())) {
                        centre = attempt(blocks, master, anywhere.point()).orElse(now);
                        continue;
                    }
                }
                if (isDone()) { return true; }
                if (now.trial().penalties() > 0 && strictness < MAX_STRICTNESS) {
                    strictness *= 4;
                    scope = scope == Master.Scope.RUNNING && strictness > 20 ? Master.Scope.GROWING : scope;
                    centre = attempt(blocks, master, now.point()).orElse(now);
                    continue;
                } else if (tolerance < SMALLEST_TOLERANCE) { return false; }
                tolerance /= 2;
            }
            if (free.isPresent() && scope == Master.Scope.ALL && rounds % Integer.getInteger("every", 1) == 0) {
Centre far = attempt(blocks, master, now.point().towards(free.get().point(), alpha)).orElse(now);
centre = far.cost() < now.cost() ? far : now; alpha = Math.max(Double.parseDouble(System.getProperty("minalpha", "0.1")), Math.min(1, alpha * (far.cost() < now.cost() ? 1.3 : 0.8)));
continue;
}
Centre tried = attempt(blocks, master, next).orElse(now);
            double achieved = (now.cost() - tried.cost()) / Math.max(now.cost() - proposal.cost(), Double.MIN_NORMAL);
            radius *= achieved > 0.5 ? 1.5 : achieved < -1 ? 0.7 : 1;
            radius = Math.max(radius, Double.parseDouble(System.getProperty("minradius", "0.01")));
            centre = tried.cost() < now.cost() ? tried : now;
        }
        return true;
    }

    private boolean isDone() {
        return scope == Master.Scope.ALL ? run.scoreboard().now().gap() <= run.gap() : Double.isFinite(run.scoreboard().cost());
    }

    private Optional<Centre> attempt(Blocks blocks, Master master, Master.Point point) {
        rounds++;
        double t0 = run.deadline().elapsedSeconds();
        Optional<Blocks.Trial> trial = blocks.operate(point, strictness);
        trial.ifPresent(master::learn);
        LOG.log(System.Logger.Level.DEBUG, String.format(Locale.ROOT, "   tried %.7g in %.1f s", trial.map(Blocks.Trial::cost).orElse(0.0), run.deadline().elapsedSeconds() - t0));
        return trial.map(found -> new Centre(point, found));
    }

    private void join(Blocks blocks, Master master, Centre centre, boolean thoroughly) {
        for (boolean everySeam : thoroughly ? List.of(false, true) : List.of(false)) {
            Optional<Solution> joined = blocks.join(centre.trial(), everySeam, strictness);
            LOG.log(System.Logger.Level.DEBUG, String.format(Locale.ROOT, "%.1f s: joined %s: %.7g", run.deadline().elapsedSeconds(), everySeam, joined.map(Solution::objective).orElse(0.0)));
            if (joined.isPresent() && joined.get().objective() < run.scoreboard().cost()) {
                run.scoreboard().offer(model.plan(master.withDuals(joined.get(), centre.point())), joined.get().objective(), rounds);
            }
            if (run.scoreboard().now().gap() <= run.gap() || (joined.isPresent() && !thoroughly)) { return; }
        }
    }
}
