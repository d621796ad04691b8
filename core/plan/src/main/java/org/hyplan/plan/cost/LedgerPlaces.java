package org.hyplan.plan.cost;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem;

/** Internal. Tells the energy system's assets from those at sites, such as a wind farm, which the ledger names alike. */
public final class LedgerPlaces {
    private final Set<String> systemIds;

    public LedgerPlaces(EnergySystem system) {
        systemIds = Stream.of(
                        system.units().stream().map(EnergySystem.Unit::id),
                        system.stores().stream().map(EnergySystem.Store::id),
                        system.links().stream().map(EnergySystem.Link::id))
                .flatMap(ids -> ids)
                .collect(Collectors.toSet());
    }

    /** The line's own place, or the site of its asset. */
    public Place of(CostLine line) {
        return line.place() instanceof Place.OfAsset asset && !systemIds.contains(asset.id())
                ? new Place.AtSite(asset.node())
                : line.place();
    }

    public boolean inSystem(CostLine line) {
        return of(line) instanceof Place.OfAsset || line.place() instanceof Place.AtNode;
    }
}
