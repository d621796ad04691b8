package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.futures.ShortFuture;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.definition.Definition;

/** The unmet demand of an infeasible scenario, for the summary and as a table. */
record Shortfalls(Scenario scenario, Shortage shortage) {
    static Shortfalls of(Definition definition, Shortage shortage) {
        return new Shortfalls(ShortFuture.in(definition, shortage), shortage);
    }

    ObjectNode json() {
        ObjectNode node = Json.MAPPER.createObjectNode().put("year", shortage.year());
        node.put(
                "unmet_t_per_year",
                shortage.shortfalls().stream()
                        .mapToDouble(shortfall -> scenario.time().yearly(shortfall.unmetTPerDay()))
                        .sum());
        shortage.bindingLimits().forEach(node.putArray("binding_limits")::add);
        shortage.leastChange().forEach(node.putArray("least_change")::add);
        ArrayNode stations = node.putArray("stations");
        for (Shortage.Shortfall shortfall : shortage.shortfalls()) {
            ArrayNode steps = stations.addObject()
                    .put("station", shortfall.station())
                    .put("unmet_t_per_year", scenario.time().yearly(shortfall.unmetTPerDay()))
                    .putArray("steps");
            shortSteps(shortfall)
                    .forEach(step -> steps.addObject()
                            .put("step", step + 1)
                            .put("unmet_t_per_day", shortfall.unmetTPerDay().get(step)));
        }
        return node;
    }

    Table table() {
        Table table = new Table(
                FileNames.SHORTFALLS,
                "step,days,station,name,demand_t_per_day,unmet_t_per_day",
                () -> shortage.shortfalls().stream().flatMap(shortfall -> {
                    Station station = demand(shortfall.station());
                    return shortSteps(shortfall)
                            .mapToObj(step -> Table.row(
                                    step + 1,
                                    scenario.time().days(step),
                                    station.id(),
                                    station.name(),
                                    station.demandTPerDay().at(step),
                                    shortfall.unmetTPerDay().get(step)));
                }));
        return scenario.rollout() == null
                ? table
                : table.inYear(Objects.requireNonNullElse(shortage.year(), Double.NaN));
    }

    private Scenario shortYear() {
        Rollout rollout = scenario.rollout();
        return rollout == null
                ? scenario
                : scenario.years()
                        .get(rollout.years()
                                .indexOf(Objects.requireNonNull(
                                        shortage.year(), "A roll-out's shortfalls need their year")));
    }

    /** A node of the energy system goes short as a station does. */
    private Station demand(String id) {
        Scenario year = shortYear();
        return year.stations().stream()
                .filter(station -> station.id().equals(id))
                .findFirst()
                .orElseGet(() -> {
                    Series tPerDay = Series.of(
                            scenario.time().steps(),
                            step -> year.system().demands().stream()
                                    .filter(demand -> demand.node().equals(id)
                                            && !demand.carrier().isPower())
                                    .mapToDouble(demand -> demand.rate().at(step))
                                    .sum());
                    return new Station(id, id, null, tPerDay, tPerDay.max(), List.of());
                });
    }

    private static IntStream shortSteps(Shortage.Shortfall shortfall) {
        return IntStream.range(0, shortfall.unmetTPerDay().size())
                .filter(step -> shortfall.unmetTPerDay().get(step) > CostedPlan.NOISE);
    }
}
