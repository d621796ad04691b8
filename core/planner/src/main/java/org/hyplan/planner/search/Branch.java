package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/**
 * A part of the problem, set apart by which units with a fixed charge it builds, and how far its search has come. In one
 * round an exploration and a proof may both work on it, each on its own fields.
 */
final class Branch {
    final Choices choices;
    /** How many tasks it has had. */
    int turns;

    boolean surveyed;

    /** That of its last relaxation. */
    Resolution resolution;
    /** Where that relaxation ended, or one like it. */
    volatile @Nullable SavedBasis savedBasis;
    /** The pooled flows of that relaxation; none before the first. */
    List<Series> pooledFlows = List.of();
    /** Whether that relaxation took up an earlier search's, so that no design has been sought in it. */
    boolean awaitsDive;
    /** The size of the model explored last; 0 before the first. */
    int columns;
    /** That model's cost for the design that diving found in it. */
    double diveCost = Double.POSITIVE_INFINITY;

    @Nullable
    Operation explored;

    /** Of all its designs that were operated. */
    volatile @Nullable Operation cheapest;

    /** The clusters of the model that the last proof used; 0 before the first. */
    int proofClusters;
    /** Whether that proof ran to its end, not to its node limit. */
    boolean proofEnded;

    /** Whether real pipes cost its designs so much more that a proof needs the flow law. */
    volatile boolean needsPressures;

    int proofNodes = 100;

    /** How many proofs before the last one were on the same model. */
    int proofRepeats;

    /** Whether a sketch of the corridors has given it all the bound that it can. */
    boolean needsRealCorridors;

    /** What a proof has found, to be made a plan once its round is over. */
    volatile @Nullable Runnable finding;

    private volatile double bound;
    /** Leaves out what a proof in the current round has added, since that depends on timing. */
    private volatile double settledBound;

    Branch(Choices choices, Resolution resolution, double bound) {
        this.choices = choices;
        this.resolution = resolution;
        this.bound = bound;
        settledBound = bound;
    }

    /** No optional unit at all, and at least one. A linear programme would buy a sliver of one at every plant. */
    static List<Branch> roots(Scenario scenario, Set<Integer> closedSegments) {
        List<Choices.Unit> units = Choices.optionalUnits(scenario);
        Resolution year = Resolution.wholeYear(scenario.time().steps());
        List<Choices> parts = new ArrayList<>(List.of(building(List.of(), units)));
        if (!units.isEmpty()) {
            parts.add(units.size() == 1 ? building(units, units) : new Choices(Map.of(), 1));
        }
        return parts.stream()
                .map(part -> new Branch(part.closing(closedSegments), year, Double.NEGATIVE_INFINITY))
                .toList();
    }

    /** "At least one" becomes "two or more", and exactly one at each place in turn. Other branches stay whole. */
    List<Branch> split(Scenario scenario) {
        if (choices.minUnits() != 1) {
            return List.of(this);
        }
        List<Choices.Unit> units = Choices.optionalUnits(scenario);
        return Stream.concat(
                        Stream.of(new Choices(Map.of(), 2)), units.stream().map(unit -> building(List.of(unit), units)))
                .map(part -> new Branch(part.closing(choices.closedSegments()), resolution, bound))
                .toList();
    }

    /** No plan in this branch costs less. */
    double bound() {
        return bound;
    }

    synchronized void raiseBound(double proven) {
        bound = Math.max(bound, proven);
    }

    synchronized void note(Operation operation) {
        Operation before = cheapest;
        cheapest = before != null && before.cost() <= operation.cost() ? before : operation;
    }

    double settledBound() {
        return settledBound;
    }

    synchronized void settle(double proven) {
        settledBound = Math.max(settledBound, proven);
    }

    /** Whether the last proof was on the model explored last. */
    boolean proofIsCurrent() {
        return proofClusters == resolution.clusters().size();
    }

    /** The same in every search of a like scenario. */
    @Override
    public String toString() {
        return choices.minUnits() > 0
                ? choices.minUnits() + " or more units"
                : "units at "
                        + choices.units().entrySet().stream()
                                .filter(Map.Entry::getValue)
                                .map(unit -> unit.getKey().plant() + " "
                                        + unit.getKey().mode())
                                .sorted()
                                .toList();
    }

    private static Choices building(List<Choices.Unit> built, List<Choices.Unit> all) {
        return new Choices(all.stream().collect(Collectors.toMap(unit -> unit, built::contains)), 0);
    }
}
