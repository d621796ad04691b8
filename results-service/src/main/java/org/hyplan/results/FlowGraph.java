package org.hyplan.results;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Where hydrogen goes at some time of the year, within each mode. Flows that meet mix, as in the tracing of costs. */
final class FlowGraph {
    /** @param routes indices into the plan's routes */
    record Reach(Set<String> nodes, Set<Integer> routes) {}

    private record Hop(int route, String next) {}

    private final Map<List<String>, List<Hop>> downstream = new HashMap<>();
    private final Map<List<String>, List<Hop>> upstream = new HashMap<>();

    FlowGraph(List<Route> routes) {
        for (int index = 0; index < routes.size(); index++) {
            Route route = routes.get(index);
            if (route.runsForward()) {
                link(route.text("mode"), route.text("from"), route.text("to"), index);
            }
            if (route.runsBackward()) {
                link(route.text("mode"), route.text("to"), route.text("from"), index);
            }
        }
    }

    Reach upstreamOf(String site, String mode) {
        return follow(upstream, site, mode);
    }

    Reach downstreamOf(String site, String mode) {
        return follow(downstream, site, mode);
    }

    private void link(String mode, String from, String to, int route) {
        downstream
                .computeIfAbsent(List.of(mode, from), key -> new ArrayList<>())
                .add(new Hop(route, to));
        upstream.computeIfAbsent(List.of(mode, to), key -> new ArrayList<>()).add(new Hop(route, from));
    }

    private static Reach follow(Map<List<String>, List<Hop>> hops, String start, String mode) {
        Reach reach = new Reach(new HashSet<>(Set.of(start)), new TreeSet<>());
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
