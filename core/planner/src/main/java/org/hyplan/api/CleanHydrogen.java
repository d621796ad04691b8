package org.hyplan.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hyplan.plan.footprint.Footprint;
import org.hyplan.plan.footprint.Footprints;
import org.hyplan.scenario.clean.Producer;

/**
 * What the hydrogen of one year, or of one future, carries.
 *
 * @param plants at the gate of each plant or unit that makes any
 * @param stations at each station or node that receives any, with its delivery and losses
 */
public record CleanHydrogen(List<AtPlace> plants, List<AtPlace> stations) {
    /**
     * @param matchedShare what is made from matched power
     * @param co2KgPerKg what is physically emitted
     * @param ruleCo2KgPerKg as a ceiling counts it, with nothing for matched power
     */
    public record AtPlace(String id, double tPerYear, double matchedShare, double co2KgPerKg, double ruleCo2KgPerKg) {}

    static CleanHydrogen of(Footprints year) {
        return new CleanHydrogen(
                places(year.byProducer(), Producer::id),
                places(year.byDemand(), demand -> demand.name().owner()));
    }

    private static <P> List<AtPlace> places(Map<P, Footprint> footprints, Function<P, String> id) {
        List<AtPlace> places = new ArrayList<>();
        footprints.forEach((place, its) -> places.add(new AtPlace(
                id.apply(place), its.tonnes(), its.matchedShare(), its.co2KgPerKg(), its.ruleCo2KgPerKg())));
        return List.copyOf(places);
    }
}
