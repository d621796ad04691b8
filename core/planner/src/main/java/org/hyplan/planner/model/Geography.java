package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.geo.RoundTrips;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;

/** What every model of one scenario needs to know of its networks, worked out once. Thread-safe. */
public final class Geography {
    private final Scenario scenario;
    private final Corridors corridors;
    private final Map<String, Integer> siteIndex = new HashMap<>();
    private final Map<String, Drive[]> drivesByOrigin = new HashMap<>();

    public Geography(Scenario scenario) {
        this.scenario = scenario;
        corridors = Corridors.shrunk(scenario);
        List<Site> origins = new ArrayList<>(scenario.plants());
        origins.addAll(scenario.hubs());
        List<Site> sites = new ArrayList<>(origins);
        sites.addAll(scenario.stations());
        sites.forEach(site -> siteIndex.put(site.id(), siteIndex.size()));
        RoundTrips trips =
                new RoundTrips(scenario.roads(), scenario.technology().driving().kmPerHour());
        for (Site origin : origins) {
            drivesByOrigin.put(
                    origin.id(),
                    sites.stream()
                            .map(site -> trips.between(origin.id(), site.id()))
                            .toArray(Drive[]::new));
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Half the round trip from a plant or hub; infinite when there is none. */
    public double roadKm(Site origin, Site destination) {
        return drive(origin.id(), destination.id()).km() / 2;
    }

    Drive drive(String originId, String destinationId) {
        return requireNonNull(drivesByOrigin.get(originId))[requireNonNull(siteIndex.get(destinationId))];
    }

    Corridors corridors() {
        return corridors;
    }
}
