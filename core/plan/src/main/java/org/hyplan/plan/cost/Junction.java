package org.hyplan.plan.cost;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/** Internal. A point of the supply chain that hands its costs, or its emissions, on in proportion to the tonnes that leave it. */
public final class Junction {
    private final Map<Enum<?>, Double> costByKind = new LinkedHashMap<>();
    private final Map<Junction, Double> onward = new LinkedHashMap<>();
    private final Set<Junction> upstream = new LinkedHashSet<>();

    public void charge(Enum<?> kind, double cost) {
        costByKind.merge(kind, cost, Double::sum);
    }

    public double cost(Enum<?> kind) {
        return costByKind.getOrDefault(kind, 0.0);
    }

    public void send(Junction to, double tonnes) {
        // What comes back to where it left goes on as all the rest does, so a loop changes no share.
        if (!to.equals(this)) {
            onward.merge(to, tonnes, Double::sum);
            to.upstream.add(this);
        }
    }

    /**
     * Empties these into the junctions that they lead to, and into {@code idle} where they lead nowhere. The cheapest
     * goes first, which keeps a meshed network sparse.
     */
    public static void handOn(Collection<Junction> junctions, Junction idle) {
        record Waiting(Junction junction, long work, int order) {}
        PriorityQueue<Waiting> queue =
                new PriorityQueue<>(Comparator.comparingLong(Waiting::work).thenComparingInt(Waiting::order));
        junctions.forEach(junction -> queue.add(new Waiting(junction, junction.bypassWork(), queue.size())));
        while (!queue.isEmpty()) {
            Waiting next = queue.remove();
            long work = next.junction().bypassWork();
            if (work > next.work()) {
                queue.add(new Waiting(next.junction(), work, next.order()));
            } else {
                next.junction().bypass(idle);
            }
        }
    }

    /** The number of links that {@link #bypass} would make. */
    long bypassWork() {
        return (long) upstream.size() * onward.size();
    }

    /**
     * Hands the costs on and links each supplier straight to each taker. This is Gaussian elimination, and so exact
     * also where gas flows in circles or turns round during the year.
     */
    void bypass(Junction idle) {
        if (onward.isEmpty()) {
            send(idle, 1);
        }
        double total = onward.values().stream().mapToDouble(Double::doubleValue).sum();
        onward.forEach((taker, tonnes) -> {
            taker.upstream.remove(this);
            costByKind.forEach((kind, cost) -> taker.charge(kind, cost * tonnes / total));
        });
        for (Junction supplier : upstream) {
            Double received = supplier.onward.remove(this);
            if (received != null) {
                onward.forEach((taker, tonnes) -> supplier.send(taker, received * tonnes / total));
            }
        }
    }
}
