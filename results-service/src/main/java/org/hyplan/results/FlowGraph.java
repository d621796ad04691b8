package org.hyplan.results;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Where hydrogen goes at some time of the year, within each mode. Flows that meet mix, as in the tracing of costs. */
final class FlowGraph {
    /** @param routes their ordinals */
    record Reached(Set<String> nodes, SortedSet<Integer> routes) {
        IntStream ordinals() {
            return routes.stream().mapToInt(Integer::intValue);
        }
    }

    private record Hop(int route, String next) {}

    private final Map<List<String>, List<Hop>> downstream = new HashMap<>();
    private final Map<List<String>, List<Hop>> upstream = new HashMap<>();

    Reached upstreamOf(String site, String mode) {
        return follow(upstream, site, mode);
    }

    Reached downstreamOf(String site, String mode) {
        return follow(downstream, site, mode);
    }

    void link(String mode, String from, String to, int route) {
        downstream
                .computeIfAbsent(List.of(mode, from), key -> new ArrayList<>())
                .add(new Hop(route, to));
        upstream.computeIfAbsent(List.of(mode, to), key -> new ArrayList<>()).add(new Hop(route, from));
    }

    private static Reached follow(Map<List<String>, List<Hop>> hops, String start, String mode) {
        Reached reach = new Reached(new HashSet<>(Set.of(start)), new TreeSet<>());
        Deque<String> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            for (Hop hop : hops.getOrDefault(List.of(mode, open.remove()), List.of())) {
                reach.routes().add(hop.route());
                if (reach.nodes().add(hop.next())) {
                    open.add(hop.next());
                }
            }
        }
        return reach;
    }
}
