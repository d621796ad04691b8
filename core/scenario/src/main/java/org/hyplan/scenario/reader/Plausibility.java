package org.hyplan.scenario.reader;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hyplan.geo.Location;
import org.hyplan.scenario.DriversDay;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.site.Sites;

/** Doubts about a scenario as a whole, which no single value shows. */
final class Plausibility {
    private static final double FAR_KM = 1000;

    private Plausibility() {}

    static void check(Scenario scenario, Parameters parameters, Sites sites, Node root, Findings findings) {
        double days = scenario.time().totalDays();
        double supplyT = days
                * scenario.plants().stream()
                        .mapToDouble(plant -> mostTPerDay(plant, parameters.of("plants", plant.id()), scenario))
                        .sum();
        double demandT = scenario.stations().stream()
                .mapToDouble(station -> scenario.time().yearly(station.demandTPerDay()))
                .sum();
        if (demandT > supplyT * (1 + 1e-9)) {
            findings.warn(
                    root.get("stations"),
                    String.format(
                            Locale.ROOT,
                            "the demand, %,.0f t a year, is above the %,.0f t that all plants make at their largest, so no plan"
                                    + " can meet it. Check the units of demand and of the plants' limits.",
                            demandT,
                            supplyT));
        }
        warnOfStraySites(sites, findings);
        DriversDay.doubtOfNearestPlants(scenario)
                .ifPresent(doubt -> findings.warn(root.get("roads"), "even from the nearest plant, " + doubt));
    }

    /** An electrolyser may buy power, and so run all day. */
    private static double mostTPerDay(Plant plant, Parameters.Values more, Scenario scenario) {
        if (plant.source() instanceof Plant.Reformer reformer) {
            return reformer.maxTPerDay();
        }
        if (!(plant.source() instanceof Plant.SolarElectrolysis solar)) {
            return Double.POSITIVE_INFINITY;
        }
        var electrolyser = scenario.technology().electrolyser();
        if (electrolyser.mwPerSolarMw().isEmpty() || more.has("type") || more.has("electrolyser")) {
            return 24 * more.number("max_electrolyser_mw", Double.POSITIVE_INFINITY) / electrolyser.kwhPerKg();
        }
        double newMw = (solar.maxSolarMw() - solar.existingSolarMw())
                * electrolyser.mwPerSolarMw().getAsDouble();
        return 24 * (solar.existingElectrolyserMw() + newMw) / electrolyser.kwhPerKg();
    }

    /** With tables of links there are no lines to measure against, so sites are measured against each other. */
    private static void warnOfStraySites(Sites sites, Findings findings) {
        Map<String, Location> located = new TreeMap<>(sites.locations());
        if (located.size() < 3) {
            return;
        }
        Location middle =
                new Location(median(located.values(), Location::lon), median(located.values(), Location::lat));
        double typicalKm = median(located.values(), middle::distanceKm);
        located.forEach((id, at) -> {
            double km = middle.distanceKm(at);
            if (km > Math.max(FAR_KM, 10 * typicalKm)) {
                boolean swapHelps =
                        Math.abs(at.lon()) <= 90 && middle.distanceKm(new Location(at.lat(), at.lon())) < km / 4;
                findings.warn(
                        Objects.requireNonNull(sites.rows().get(id)),
                        String.format(
                                Locale.ROOT,
                                "lon %s, lat %s lies %,.0f km from the other sites. %s",
                                Findings.show(at.lon()),
                                Findings.show(at.lat()),
                                km,
                                swapHelps ? "Are lon and lat swapped?" : "Check its coordinates."));
            }
        });
    }

    private static double median(Collection<Location> locations, ToDoubleFunction<Location> measure) {
        return locations.stream().mapToDouble(measure).sorted().toArray()[locations.size() / 2];
    }
}
