package org.hyplan.scenario;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.geo.RoundTrips;

/** Finds the truck runs that one driver cannot make in a day. The model counts their hours, but no rest and no second driver. */
public final class DriversDay {
    /** The EU's daily limit on driving, in Regulation 561/2006. */
    private static final double DRIVING_HOURS = 9;

    private static final int RUNS_NAMED = 3;

    /** A round trip, by the ids of its ends. */
    public record Run(String from, String to) {}

    private DriversDay() {}

    /** A warning of those of these runs that are too long, if any are. */
    public static Optional<String> doubt(Scenario scenario, Collection<Run> runs) {
        return doubt(scenario, runs, trips(scenario));
    }

    /** As {@link #doubt}, for the shortest run from a plant to each station that takes trucks. */
    public static Optional<String> doubtOfNearestPlants(Scenario scenario) {
        RoundTrips trips = trips(scenario);
        Set<String> trucked = scenario.modes().stream()
                .filter(mode -> mode.transport() instanceof Mode.Truck)
                .map(Mode::name)
                .collect(Collectors.toSet());
        return doubt(
                scenario,
                scenario.stations().stream()
                        .filter(station -> !Collections.disjoint(station.modes(), trucked))
                        .flatMap(station -> scenario.plants().stream()
                                .map(plant -> new Run(plant.id(), station.id()))
                                .min(Comparator.comparingDouble(run -> hours(trips, run)))
                                .stream())
                        .toList(),
                trips);
    }

    private static Optional<String> doubt(Scenario scenario, Collection<Run> runs, RoundTrips trips) {
        List<Run> tooLong = runs.stream()
                .distinct()
                .filter(run -> hours(trips, run) > DRIVING_HOURS && Double.isFinite(hours(trips, run)))
                .sorted(Comparator.comparingDouble(run -> -hours(trips, run)))
                .toList();
        if (tooLong.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> names = Stream.of(scenario.plants(), scenario.hubs(), scenario.stations())
                .<Site>flatMap(List::stream)
                .collect(Collectors.toMap(Site::id, Site::name, (first, second) -> first));
        return Optional.of(String.format(
                Locale.ROOT,
                "truck runs (%,d) take more than a driver's day of %.0f hours at the wheel, out and back: %s%s. Rests and second drivers are not costed.",
                tooLong.size(),
                DRIVING_HOURS,
                tooLong.stream()
                        .limit(RUNS_NAMED)
                        .map(run -> String.format(
                                Locale.ROOT,
                                "%s to %s (%.1f h)",
                                names.get(run.from()),
                                names.get(run.to()),
                                hours(trips, run)))
                        .collect(Collectors.joining(", ")),
                tooLong.size() > RUNS_NAMED ? " and more" : ""));
    }

    private static RoundTrips trips(Scenario scenario) {
        return new RoundTrips(scenario.roads(), scenario.technology().driving().kmPerHour());
    }

    private static double hours(RoundTrips trips, Run run) {
        return trips.between(run.from(), run.to()).hours();
    }
}
