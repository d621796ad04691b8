package org.hyplan.analysis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;

/** Lists each station's other modes, and what a switch would add with the rest of the design held. */
final class OtherModes {
    private static final long SECONDS_BETWEEN_NEWS = 5;

    private OtherModes() {}

    static List<ObjectNode> of(
            BasePlan base, double timeLimitSeconds, Consumer<String> progress, BooleanSupplier stopped) {
        List<Station> stations = base.scenario().stations();
        long[] toldAt = {System.nanoTime()};
        progress.accept("Pricing the stations' other modes.");
        Map<String, Map<String, Double>> extras = new Planner(
                        base.definition(), SolveSettings.DEFAULT.withTimeLimitSeconds(timeLimitSeconds))
                .extraCostOfOtherModes(base.plan(), stopped, done -> {
                    if (System.nanoTime() - toldAt[0] > TimeUnit.SECONDS.toNanos(SECONDS_BETWEEN_NEWS)) {
                        toldAt[0] = System.nanoTime();
                        progress.accept("Priced " + done + " of " + stations.size() + " stations.");
                    }
                });
        List<ObjectNode> rows = new ArrayList<>();
        List<Scenario> years = base.scenario().years();
        for (int index = 0; index < stations.size(); index++) {
            Station station = stations.get(index);
            double tPerYear = 0;
            for (int year = 0; year < years.size(); year++) {
                tPerYear += Figures.share(base.scenario(), year)
                        * base.scenario()
                                .time()
                                .yearly(years.get(year).stations().get(index).demandTPerDay());
            }
            ObjectNode row = JsonNodeFactory.instance
                    .objectNode()
                    .put("id", station.id())
                    .put("name", station.name())
                    .put("mode", base.plan().stationModes().get(station.id()))
                    .put("demand_t_per_year", tPerYear);
            Map<String, Double> own = extras.get(station.id());
            if (own == null) {
                row.putNull("other_modes");
            } else {
                ArrayNode others = row.putArray("other_modes");
                double kg = 1000 * tPerYear;
                own.forEach((mode, extra) -> others.addObject()
                        .put("mode", mode)
                        .put("extra_per_year", Figures.finite(extra))
                        .put("extra_per_station_kg", Figures.finite(extra / kg)));
            }
            rows.add(row);
        }
        return rows;
    }
}
