package org.hyplan.planner.benders;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.SearchHost;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Stages;
import org.jspecify.annotations.Nullable;

/**
 * Cutting planes over the sizes, and over the stores' levels between blocks of days. Each round runs one point through
 * every block. Points stay in a trust region around the best so far, since cuts say little about what lies far from them.
 * When the bound is lost mostly outside it, every other round steps out towards the point that sets the bound.
 * Blocks may break their balances at a penalty, which starts low, so that the first cuts are not too steep to be useful.
 * Ramps, which slow the blocks most, come in near the end.
 */
public final class BendersSearch {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");
    private static final double FIRST_RADIUS = 0.2;
    private static final double MIN_RADIUS = 0.01;
    private static final double MAX_RADIUS = 1e6;
    private static final double STRICTNESS_STEP = 3;
    private static final double MAX_STRICTNESS = 1e4;
    /** Where sizes are kept: penalties that outlast this strictness mean that they are too small. */
    private static final double STRICTNESS_TO_GROW = 50;

    private static final int ROUNDS_PER_STRICTNESS = 4;
    private static final int ROUNDS_PER_PLAN = 5;

    /** In multiples of what the one before took. */
    private static final double TIME_FOR_LAST_PLAN = 2.5;
    /** Ramps come in at this gap, or after so many rounds. Only then is there a plan. */
    private static final int MOST_ROUNDS_WITHOUT_RAMPS = 50;

    private static final double GAP_TO_ADD_RAMPS = 0.01;
    /** How often it may settle without closing the gap, before it gives up. */
    private static final int MAX_SETTLINGS = 12;

    /** Of the requested gap. The rest is left for mending the block boundaries. */
    private static final double FIRST_TOLERANCE_SHARE = 0.9;
    /** Of the tolerance: how much other whole numbers must promise to be tried. */
    private static final double WORTH_A_JUMP = 1.1;
    /** Of the tolerance: penalties below this are no reason to be stricter yet. */
    private static final double SLIGHT_PENALTIES = 0.02;
    /** Of the cost: the search is calm once the trust region promises less. */
    private static final double CALM_PROMISE = 0.04;
    /** The trust region is cramped if it promises less than both of these: a share of all that is promised, and of the cost. */
    private static final double CRAMPED_SHARE_OF_PROMISE = 0.1;

    private static final double CRAMPED_SHARE_OF_COST = 0.005;

    /** Sizes that have grown this many times may be earning without end. */
    private static final double RUNAWAY = 100;

    /** A round steps out if the trust region promises less than this share of all that is promised. */
    private static final double PROMISE_TO_STEP_OUT = 0.6;

    /** How much of the way it goes: at first, and at the least and most. */
    private static final double FIRST_STRIDE = 0.1;

    private static final double MIN_STRIDE = 0.01;
    private static final double MAX_STRIDE = 0.5;

    /**
     * An asset of size 0 has many duals, and most give cuts that overrate it. So a trial moves these shares of the way to
     * the point that sets the bound, and to an interior one.
     */
    private static final double NUDGE_OUT = 2e-3;

    private static final double NUDGE_IN = 2e-4;

    /** Below this gap, a nudge would cost more than it tells. */
    private static final double GAP_TO_NUDGE = 0.005;

    /**
     * The best point so far. Its cost and penalties follow the strictness, without another run.
     *
     * @param isNudged whether its trial has traces of other assets, and so makes no plan
     */
    private record Centre(
            MasterProblem.Point point, Blocks.Trial trial, double cost, double penalties, boolean isNudged) {
        Centre stricter() {
            return new Centre(
                    point, trial, cost + (STRICTNESS_STEP - 1) * penalties, STRICTNESS_STEP * penalties, isNudged);
        }
    }

    private final SearchHost host;
    private final Blocks blocks;
    private final MasterProblem master;
    private MasterProblem.Scope scope;
    private double strictness = 1;
    private double radius = FIRST_RADIUS;
    private double stride = FIRST_STRIDE;
    private boolean hasSteppedOut;
    /** The share of the cost within which the centre counts as settled. */
    private double tolerance;

    private boolean withRamps;
    private long rounds;
    private long mostRounds = Long.MAX_VALUE;
    private long roundOfStrictness;
    private long roundOfPlan;
    private double planSeconds;
    private Blocks.@Nullable Trial lastTrial;

    /** @param keepSizes whether the sizes of the start are kept, or grown only if they cannot meet the demand */
    public BendersSearch(LinearProgram program, Stages stages, SearchHost host, boolean keepSizes) {
        this.host = host;
        blocks = new Blocks(program, stages, host.deadline(), host::runAll);
        master = blocks.master(host.deadline());
        scope = keepSizes ? MasterProblem.Scope.RUNNING : MasterProblem.Scope.ALL;
        tolerance = FIRST_TOLERANCE_SHARE * host.requestedGap();
        withRamps = keepSizes || !stages.hasDeferredRows();
    }

    /** Makes it give up after so many rounds. */
    public BendersSearch within(long roundCount) {
        mostRounds = roundCount;
        return this;
    }

    /** Returns false when it can get no further, and has not proven the gap. The whole programme then has the last word. */
    public boolean from(Map<String, Double> start) {
        try {
            return master.nearest(start)
                            .flatMap(this::attempt)
                            .map(this::search)
                            .orElse(false)
                    || host.deadline().passed();
        } catch (PlannerException e) {
            LOG.log(System.Logger.Level.DEBUG, "Gave up on blocks", e);
            return false;
        } finally {
            // A solver that was slow to stop may still be at work, and must not be freed under it.
            host.afterAll(() -> {
                blocks.close();
                master.close();
            });
        }
    }

    /** The last trial, which may break rows, with the duals that go with the bound. Empty before there is one. */
    public Optional<Solution> lastDuals() {
        return Optional.ofNullable(lastTrial)
                .filter(trial -> master.hasDuals())
                .map(trial -> master.withDuals(blocks.unjoined(trial)));
    }

    private boolean search(Centre first) {
        Centre centre = first;
        double runaway = RUNAWAY * Math.max(1, first.point().largestValue());
        MasterProblem.Point interior = scope == MasterProblem.Scope.ALL ? master.interior(first.point()) : null;
        for (int settlings = 0; settlings < MAX_SETTLINGS && rounds < mostRounds; ) {
            MasterProblem.Outlook outlook =
                    master.outlook(centre.point(), radius, scope, host::runAll).orElse(null);
            if (outlook == null) {
                return false;
            }
            if (!master.hasWholeNumbers()) {
                host.raiseBound(outlook.leastCost());
            }
            log(centre, outlook);
            if (centre.point().largestValue() > runaway) {
                host.refuseRay();
                runaway = Double.POSITIVE_INFINITY;
            }
            double floor = scope == MasterProblem.Scope.ALL
                    ? outlook.leastCost()
                    : outlook.near().cost();
            if (!withRamps
                    && (rounds >= MOST_ROUNDS_WITHOUT_RAMPS
                            || isPlanOverdue()
                            || centre.cost() - floor
                                    <= Math.max(GAP_TO_ADD_RAMPS, tolerance / 2) * Math.abs(centre.cost()))) {
                withRamps = true;
                centre = attempt(centre.point()).orElse(centre);
                continue;
            }
            boolean settled = withRamps && centre.cost() - floor <= tolerance * Math.abs(centre.cost());
            Optional<MasterProblem.Point> elsewhere = settled ? otherWholeNumbers(centre) : Optional.empty();
            if (host.isProven()) {
                return true;
            }
            if (elsewhere.isPresent()) {
                centre = attempt(elsewhere.get()).orElse(centre);
                continue;
            }
            if (settled || isPlanOverdue() || (withRamps && rounds >= roundOfPlan + ROUNDS_PER_PLAN + rounds / 8)) {
                double start = host.deadline().elapsedSeconds();
                if (centre.isNudged()) {
                    centre = attempt(centre.point()).orElse(centre);
                }
                makePlan(centre, settled);
                planSeconds = host.deadline().elapsedSeconds() - start;
            }
            if (host.isProven()
                    || (settled && scope != MasterProblem.Scope.ALL && Double.isFinite(host.incumbentCost()))) {
                return true;
            }
            if (settled) {
                settlings++;
                tolerance /= 2;
            }
            centre = next(tighten(centre, settled, outlook.near()), outlook, floor, interior);
        }
        return false;
    }

    /** @param interior null where sizes are kept, so that only the trust region counts */
    private Centre next(
            Centre centre, MasterProblem.Outlook outlook, double floor, MasterProblem.@Nullable Point interior) {
        MasterProblem.Point near = outlook.near().point();
        MasterProblem.Point far = Objects.requireNonNullElse(outlook.far(), near);
        double open = centre.cost() - floor;
        hasSteppedOut = !hasSteppedOut
                && interior != null
                && outlook.far() != null
                && centre.cost() - outlook.near().cost()
                        < Math.min(PROMISE_TO_STEP_OUT * open, CALM_PROMISE * Math.abs(centre.cost()));
        MasterProblem.Point point = hasSteppedOut ? near.towards(far, stride) : near;
        Centre tried = attempt(
                        point,
                        interior != null && open > GAP_TO_NUDGE * Math.abs(centre.cost())
                                ? point.nudgedTowards(far, NUDGE_OUT).nudgedTowards(interior, NUDGE_IN)
                                : point)
                .orElse(centre);
        if (hasSteppedOut) {
            // A step that ends far above the centre gives cuts that are too steep to raise the bound.
            stride = Math.max(
                    MIN_STRIDE, Math.min(MAX_STRIDE, stride * (tried.cost() - centre.cost() > open / 2 ? 0.5 : 1.5)));
        } else {
            resize(centre, tried, outlook.near(), floor);
        }
        return tried.cost() < centre.cost() ? tried : centre;
    }

    /** Proves a bound over all whole numbers. Returns a point with other ones, if this centre's cannot be shown good enough. */
    private Optional<MasterProblem.Point> otherWholeNumbers(Centre centre) {
        if (!master.hasWholeNumbers() || scope != MasterProblem.Scope.ALL) {
            return Optional.empty();
        }
        Optional<MasterProblem.Proposal> anywhere = master.bestOfAll(tolerance / 10);
        anywhere.ifPresent(proposal -> host.raiseBound(proposal.cost()));
        return anywhere.filter(proposal ->
                        centre.cost() - proposal.cost() > WORTH_A_JUMP * tolerance * Math.abs(centre.cost()))
                .map(MasterProblem.Proposal::point)
                .filter(point -> !point.hasWholeNumbersOf(centre.point()));
    }

    private Centre tighten(Centre centre, boolean settled, MasterProblem.Proposal near) {
        boolean calm = centre.cost() - near.cost() < CALM_PROMISE * Math.abs(centre.cost());
        boolean due = settled
                ? centre.penalties() > 0
                : calm
                        && rounds >= roundOfStrictness + ROUNDS_PER_STRICTNESS
                        && centre.penalties() > SLIGHT_PENALTIES * tolerance * Math.abs(centre.cost())
                        && strictness < STRICTNESS_TO_GROW;
        if (!due || strictness >= MAX_STRICTNESS) {
            return centre;
        }
        strictness *= STRICTNESS_STEP;
        roundOfStrictness = rounds;
        if (scope == MasterProblem.Scope.RUNNING && strictness > STRICTNESS_TO_GROW && settled) {
            scope = MasterProblem.Scope.GROWING;
        }
        return centre.stricter();
    }

    /** The trust region widens while the cuts are borne out, and when nearly all that they promise lies outside it. */
    private void resize(Centre centre, Centre tried, MasterProblem.Proposal proposal, double floor) {
        double promised = centre.cost() - proposal.cost();
        double achieved = (centre.cost() - tried.cost()) / promised;
        boolean cramped = promised
                < Math.min(
                        CRAMPED_SHARE_OF_PROMISE * (centre.cost() - floor),
                        CRAMPED_SHARE_OF_COST * Math.abs(centre.cost()));
        double factor = cramped ? 2 : growth(achieved);
        radius = Math.max(MIN_RADIUS, Math.min(MAX_RADIUS, radius * factor));
    }

    /** The factor on the radius, by the share of the promised gain that a step achieved. */
    private static double growth(double achieved) {
        return achieved > 0.25 ? 1.6 : achieved > 0 ? 1.1 : achieved < -0.3 ? 0.7 : 1;
    }

    private Optional<Centre> attempt(MasterProblem.Point point) {
        return attempt(point, point);
    }

    private Optional<Centre> attempt(MasterProblem.Point point, MasterProblem.Point nudged) {
        rounds++;
        Optional<Blocks.Trial> trial =
                blocks.operate(nudged, strictness, withRamps, hasSteppedOut ? List.of() : master.besideBlocks(point));
        trial.ifPresent(master::learn);
        lastTrial = trial.orElse(lastTrial);
        return trial.map(found -> new Centre(point, found, found.cost(), found.penalties(), !nudged.equals(point)));
    }

    private void makePlan(Centre centre, boolean thoroughly) {
        roundOfPlan = rounds;
        for (boolean everyBoundary : thoroughly ? List.of(false, true) : List.of(false)) {
            if (!host.isProven() && !centre.isNudged() && centre.cost() < host.incumbentCost()) {
                blocks.join(centre.trial(), everyBoundary, strictness)
                        .filter(solution -> solution.objective() < host.incumbentCost())
                        .ifPresent(solution -> host.offer(master.withDuals(solution), rounds));
            }
        }
    }

    /** A time limit should not end a run empty-handed, or with an old plan. A first one can take a quarter of the time. */
    private boolean isPlanOverdue() {
        return host.deadline().secondsLeft()
                        < (roundOfPlan == 0 ? host.deadline().elapsedSeconds() : TIME_FOR_LAST_PLAN * planSeconds)
                && rounds > roundOfPlan + Math.min(1, roundOfPlan);
    }

    private void log(Centre centre, MasterProblem.Outlook outlook) {
        LOG.log(
                System.Logger.Level.DEBUG,
                () -> String.format(
                        Locale.ROOT,
                        "%.1f s: round %d: centre %.6g with penalties %.2g at strictness %.0f, %.6g within %.2g, bound %.6g, plan %.6g",
                        host.deadline().elapsedSeconds(),
                        rounds,
                        centre.cost(),
                        centre.penalties(),
                        strictness,
                        outlook.near().cost(),
                        radius,
                        outlook.leastCost(),
                        host.incumbentCost()));
    }
}
