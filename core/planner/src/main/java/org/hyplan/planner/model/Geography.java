package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.geo.Router;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;

/** What every model of one scenario needs to know of its networks, worked out once. Thread-safe. */
public final class Geography {
    private final Scenario scenario;
    private final Corridors corridors;
    private final Map<String, Integer> siteIndex = new HashMap<>();
    private final Map<String, double[]> roadKmByOrigin = new HashMap<>();

    public Geography(Scenario scenario) {
        this.scenario = scenario;
        corridors = Corridors.shrunk(scenario);
        List<Site> origins = new ArrayList<>(scenario.plants());
        origins.addAll(scenario.hubs());
        List<Site> sites = new ArrayList<>(origins);
        sites.addAll(scenario.stations());
        sites.forEach(site -> siteIndex.put(site.id(), siteIndex.size()));
        Router router = new Router(scenario.roads());
        for (Site origin : origins) {
            roadKmByOrigin.put(
                    origin.id(),
                    sites.stream()
                            .mapToDouble(site -> router.distanceKm(origin.id(), site.id()))
                            .toArray());
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    /** From a plant or hub; infinite when there is no route. */
    public double roadKm(Site origin, Site destination) {
        return requireNonNull(roadKmByOrigin.get(origin.id()))[requireNonNull(siteIndex.get(destination.id()))];
    }

    Corridors corridors() {
        return corridors;
    }
}
