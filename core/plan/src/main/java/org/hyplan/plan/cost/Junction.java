package org.hyplan.plan.cost;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** A point of the supply chain that hands its costs on in proportion to the tonnes that leave it. */
final class Junction {
    private final Map<Stage, Double> costByStage = new EnumMap<>(Stage.class);
    private final Map<Junction, Double> onward = new LinkedHashMap<>();
    private final Set<Junction> upstream = new LinkedHashSet<>();

    void charge(Stage stage, double cost) {
        costByStage.merge(stage, cost, Double::sum);
    }

    double cost(Stage stage) {
        return costByStage.getOrDefault(stage, 0.0);
    }

    void send(Junction to, double tonnes) {
        // What comes back to where it left goes on as all the rest does, so a loop changes no share.
        if (!to.equals(this)) {
            onward.merge(to, tonnes, Double::sum);
            to.upstream.add(this);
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
            costByStage.forEach((stage, cost) -> taker.charge(stage, cost * tonnes / total));
        });
        for (Junction supplier : upstream) {
            Double received = supplier.onward.remove(this);
            if (received != null) {
                onward.forEach((taker, tonnes) -> supplier.send(taker, received * tonnes / total));
            }
        }
    }
}
