package org.hyplan.planner.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.model.Model;

/**
 * Best-first branch and bound on a model that the simplex method has solved. A region's fractions come in a few large
 * structures, such as a trunk with its stations. Branching on those, from warm bases, raises the bound far sooner than a
 * general solver does.
 */
final class ProofTree {
    /** Of the weightiest structures, so many are candidates at a node, and so many untried ones are tried. */
    private static final int CANDIDATES = 6;

    private static final int TRIALS = 3;

    /** A search that is about to reach its cutoff may take this many times its solves. */
    private static final int OVERTIME = 4;

    /** Of the cost: a smaller rise counts as this, so that a candidate's other half still matters. */
    private static final double LEAST_RISE = 1e-6;

    /** @param candidates with their values; none if all decisions are whole, or the node was not solved */
    private record Node(
            Map<Variable, Double> fixed, double bound, Runnable toBasis, Map<Variable, Double> candidates) {}

    /** What the bound rose by when a decision was last fixed, for each unit by which that moved it. */
    private record Rises(double down, double up) {
        double score(double value, double least) {
            return Math.max(least, down * value) * Math.max(least, up * (1 - value));
        }
    }

    private final LpSolver solver;
    private final List<Variable> decisions;
    private final Set<Variable> stationModes;
    private final double[] costs;
    private final boolean withCuts;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final Map<Variable, Rises> rises = new HashMap<>();
    private Map<Variable, Double> fixedNow = Map.of();
    private int solves;

    ProofTree(LpSolver solver, Model model, Solution root) {
        this.solver = solver;
        withCuts = model.hasLoops();
        decisions = model.decisions().all();
        stationModes = Set.copyOf(model.decisions().stationModes());
        costs = model.program().costs();
        open.add(node(Map.of(), root.bound(), root));
    }

    /** Returns whether the lowest node is settled, so that more solves would gain nothing. */
    boolean grow(double cutoff, int mostSolves, Deadline deadline, DoubleConsumer onBound) {
        List<Double> bounds = new ArrayList<>(List.of(open.element().bound));
        while (open.element().bound < cutoff && !open.element().candidates.isEmpty() && !deadline.passed()) {
            double bound = open.element().bound;
            if (solves >= mostSolves
                    && (solves >= OVERTIME * mostSolves || cutoff - bound > bound - bounds.get(bounds.size() / 2))) {
                return false;
            }
            open.addAll(halves(open.remove()));
            bounds.add(open.element().bound);
            onBound.accept(open.element().bound);
        }
        return true;
    }

    /** Leaves the solver at the lowest node, which is the likeliest place for a good design. */
    Solution lowest() {
        return solve(open.element().fixed, open.element());
    }

    private List<Node> halves(Node node) {
        double least = LEAST_RISE * Math.abs(node.bound);
        Variable best = node.candidates.keySet().iterator().next();
        double bestScore = -1;
        Map<Variable, List<Node>> tried = new HashMap<>();
        for (Map.Entry<Variable, Double> candidate : node.candidates.entrySet()) {
            if (!rises.containsKey(candidate.getKey()) && tried.size() < TRIALS) {
                tried.put(candidate.getKey(), halves(node, candidate.getKey()));
            }
            Rises known = rises.get(candidate.getKey());
            if (known != null && known.score(candidate.getValue(), least) > bestScore) {
                best = candidate.getKey();
                bestScore = known.score(candidate.getValue(), least);
            }
        }
        List<Node> ready = tried.get(best);
        return ready != null ? ready : halves(node, best);
    }

    private List<Node> halves(Node parent, Variable decision) {
        List<Node> halves = new ArrayList<>();
        for (double value : new double[] {0, 1}) {
            Map<Variable, Double> fixed = new LinkedHashMap<>(parent.fixed);
            fixed.put(decision, value);
            Solution solution = solve(fixed, parent);
            double bound = Math.max(parent.bound, solution.bound());
            if (withCuts && solution.found() && solver.addCuts(solution)) {
                solution = solver.solveAsItStands();
            }
            halves.add(node(fixed, Math.max(bound, solution.bound()), solution));
        }
        double value = requireNonNull(parent.candidates.get(decision));
        rises.put(
                decision,
                new Rises(
                        (halves.get(0).bound - parent.bound) / value,
                        (halves.get(1).bound - parent.bound) / (1 - value)));
        return halves;
    }

    private Solution solve(Map<Variable, Double> fixed, Node from) {
        fixedNow.keySet().stream()
                .filter(decision -> !fixed.containsKey(decision))
                .forEach(decision -> solver.setBounds(decision, 0, 1));
        fixed.forEach((decision, value) -> solver.setBounds(decision, value, value));
        fixedNow = fixed;
        from.toBasis.run();
        solves++;
        return solver.solveAsItStands();
    }

    /** Each structure puts up one decision: one that is known to raise the bound, or else its dearest. */
    private Node node(Map<Variable, Double> fixed, double bound, Solution solution) {
        if (!solution.found()) {
            return new Node(fixed, bound, () -> {}, Map.of());
        }
        Comparator<Variable> mostTelling = Comparator.<Variable>comparingDouble(
                        decision -> Optional.ofNullable(rises.get(decision))
                                .map(known -> known.score(0.5, 0))
                                .orElse(-1.0))
                .thenComparingDouble(decision -> stationModes.contains(decision) ? 0 : costs[decision.index()]);
        Map<Variable, Double> candidates = new LinkedHashMap<>();
        Fractions.EXACT.structures(decisions, solution).stream()
                .limit(CANDIDATES)
                .map(structure -> Collections.max(structure, mostTelling))
                .forEach(decision -> candidates.put(decision, decision.valueIn(solution)));
        return new Node(fixed, bound, solver.wayBack(), candidates);
    }
}
