package org.hyplan.geo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Trips out and back, by the quickest legal route each way. It keeps its searches, and is not thread-safe. */
public final class RoundTrips {

    /** The driving of one trip, out and back together. */
    public record Drive(double km, double hours) {
        public static final Drive IMPOSSIBLE = new Drive(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        public boolean isPossible() {
            return Double.isFinite(km);
        }
    }

    private final Network roads;
    private final Arcs forwards;
    /** The same arcs, unless some road is one-way. */
    private final Arcs backwards;

    private final Map<Search, Arcs.Tree> trees = new HashMap<>();

    private record Search(Arcs arcs, int origin) {}

    /** @param meanKmPerHour the speed on edges that have none of their own */
    public RoundTrips(Network roads, double meanKmPerHour) {
        this.roads = roads;
        forwards = new Arcs(roads, meanKmPerHour, false);
        backwards = roads.edges().stream().anyMatch(edge -> edge.traffic().oneWay())
                ? new Arcs(roads, meanKmPerHour, true)
                : forwards;
    }

    /** {@link Drive#IMPOSSIBLE} when either id is not on the network, or no way leads there and back. */
    public Drive between(String originId, String destinationId) {
        OptionalInt from = roads.indexOf(originId);
        OptionalInt to = roads.indexOf(destinationId);
        if (from.isEmpty() || to.isEmpty()) {
            return Drive.IMPOSSIBLE;
        }
        Arcs.Tree out = tree(forwards, from.getAsInt());
        Arcs.Tree back = tree(backwards, from.getAsInt());
        int end = to.getAsInt();
        return new Drive(out.km(end) + back.km(end), out.hours(end) + back.hours(end));
    }

    /** The indices of the edges of the way out, in driving order, if there is one. */
    public Optional<List<Integer>> edgesOut(String originId, String destinationId) {
        OptionalInt from = roads.indexOf(originId);
        OptionalInt to = roads.indexOf(destinationId);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        Arcs.Tree out = tree(forwards, from.getAsInt());
        return Double.isFinite(out.km(to.getAsInt())) ? Optional.of(out.edgesTo(to.getAsInt())) : Optional.empty();
    }

    private Arcs.Tree tree(Arcs arcs, int origin) {
        return trees.computeIfAbsent(new Search(arcs, origin), search -> arcs.new Tree(origin));
    }
}
