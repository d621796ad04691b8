package org.hyplan.planner.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Site;

/** Sites that the model treats as one, with their flows and sizes summed. */
record Pool<S extends Site>(List<S> sites) {
    static <S extends Site> Pool<S> of(S site) {
        return new Pool<>(List.of(site));
    }

    /** The pools of one layer do not overlap, so the first member names a pool. */
    String id() {
        return sites.get(0).id();
    }

    double total(ToDoubleFunction<S> quantity) {
        return sites.stream().mapToDouble(quantity).sum();
    }

    /** Sums over the members that have an entry. */
    Linear sum(Map<String, ? extends Linear> bySiteId) {
        Sum sum = new Sum();
        sites.stream()
                .map(site -> bySiteId.get(site.id()))
                .filter(Objects::nonNull)
                .forEach(sum::add);
        return sum;
    }

    boolean anyIn(Map<String, ?> bySiteId) {
        return sites.stream().anyMatch(site -> bySiteId.containsKey(site.id()));
    }
}
