package org.hyplan.planner.geography;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyplan.geo.RoundTrips;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;

/** One year's corridors, and its drives from every plant and hub to every site. */
public record Ways(
        Scenario scenario, Corridors corridors, Map<String, Integer> siteIndex, Map<String, Drive[]> drivesByOrigin) {
    /** The segments are the same in every year, so that a pipe keeps its place. */
    public static List<Ways> of(Horizon horizon) {
        List<Scenario> years = horizon.years();
        Scenario first = years.get(0);
        List<Site> origins = new ArrayList<>(first.plants());
        origins.addAll(first.hubs());
        List<Site> sites = new ArrayList<>(origins);
        sites.addAll(first.stations());
        Map<String, Integer> siteIndex = new HashMap<>();
        sites.forEach(site -> siteIndex.put(site.id(), siteIndex.size()));
        Map<Double, Map<String, Drive[]>> bySpeed = new HashMap<>();
        List<Ways> ways = new ArrayList<>();
        for (Scenario year : years) {
            ways.add(new Ways(
                    year,
                    Corridors.shrunk(horizon.components(ways.size()), horizon),
                    siteIndex,
                    bySpeed.computeIfAbsent(year.technology().driving().kmPerHour(), speed -> {
                        RoundTrips trips = new RoundTrips(year.roads(), speed);
                        return origins.stream()
                                .collect(Collectors.toMap(
                                        Site::id,
                                        origin -> sites.stream()
                                                .map(site -> trips.between(origin.id(), site.id()))
                                                .toArray(Drive[]::new)));
                    })));
        }
        return ways;
    }

    public Drive drive(String originId, String destinationId) {
        return requireNonNull(drivesByOrigin.get(originId))[requireNonNull(siteIndex.get(destinationId))];
    }
}
