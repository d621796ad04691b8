package org.hyplan.plan.cost;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem;

/** Internal. Tells the energy system's assets from those at sites, such as a wind farm, which the ledger names alike. */
public final class LedgerPlaces {
    private static final String ALONG = "edge";

    private final Set<String> systemIds;

    public LedgerPlaces(EnergySystem system) {
        systemIds = Stream.of(
                        system.units().stream().map(EnergySystem.Unit::id),
                        system.stores().stream().map(EnergySystem.Store::id),
                        system.links().stream().map(EnergySystem.Link::id))
                .flatMap(ids -> ids)
                .collect(Collectors.toSet());
    }

    /** The line's own place, or the site or corridor of its asset. */
    public Place of(CostLine line) {
        return line.place() instanceof Place.OfAsset asset && !systemIds.contains(asset.id())
                ? corridorOf(asset).map(Place.class::cast).orElse(new Place.AtSite(asset.node()))
                : line.place();
    }

    public boolean inSystem(CostLine line) {
        return of(line) instanceof Place.OfAsset || line.place() instanceof Place.AtNode;
    }

    /** For what stands beside a pipe, as a booster does. */
    public static Place along(int edge, String technology, String from, String to) {
        return new Place.OfAsset(ALONG + edge + "." + technology, technology, Stage.TRANSPORT, from, to);
    }

    /** That of a pipe, or of what stands beside one. */
    public static Optional<Place.OnCorridor> corridorOf(Place place) {
        if (place instanceof Place.OfAsset asset
                && asset.stage() == Stage.TRANSPORT
                && asset.id().matches(ALONG + "\\d{1,9}\\..*")) {
            return Optional.of(new Place.OnCorridor(Integer.parseInt(
                    asset.id().substring(ALONG.length(), asset.id().indexOf('.')))));
        }
        return place instanceof Place.OnCorridor on ? Optional.of(on) : Optional.empty();
    }
}
