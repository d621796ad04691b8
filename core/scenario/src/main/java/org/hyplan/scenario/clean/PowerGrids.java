package org.hyplan.scenario.clean;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.scenario.EnergySystem;

/** The groups of nodes that power lines join. */
public final class PowerGrids {
    private final Map<String, String> joinedTo = new HashMap<>();
    private final EnergySystem system;

    public PowerGrids(EnergySystem system) {
        this.system = system;
        system.links().stream().filter(link -> link.carrier().isPower()).forEach(link -> {
            String from = gridOf(link.from());
            String to = gridOf(link.to());
            if (!from.equals(to)) {
                joinedTo.put(to, from);
            }
        });
    }

    /** A grid is known by the id of one of its nodes. */
    public String gridOf(String node) {
        String grid = node;
        for (String next = joinedTo.get(grid); next != null; next = joinedTo.get(grid)) {
            grid = next;
        }
        return grid;
    }

    /** The units that make or buy power, on all grids. */
    public List<EnergySystem.Unit> supplies() {
        return system.units().stream()
                .filter(unit -> unit.measure().isPower()
                        && unit.exchanges().stream()
                                .anyMatch(flow -> flow.carrier().isPower() && flow.perRate() > 0))
                .toList();
    }

    /** Of any supply on the node's grid. */
    double highestCo2TPerMwh(String node) {
        return supplies().stream()
                .filter(unit -> gridOf(unit.node()).equals(gridOf(node)))
                .mapToDouble(EnergySystem.Unit::co2TPerAmount)
                .max()
                .orElse(0);
    }
}
