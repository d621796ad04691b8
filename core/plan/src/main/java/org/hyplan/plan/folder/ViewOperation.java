package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyplan.plan.Margins;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.jspecify.annotations.Nullable;

/** How one year's energy system runs, step by step and by technology: at one node, or in the whole region. */
final class ViewOperation {
    /** @param role tells the view how to name and draw it; only a unit or a store has a technology */
    private record Key(boolean power, String role, String technology) {}

    private final CostedPlan year;
    private final EnergySystem system;
    private final SystemPlan plan;
    private final @Nullable String node;
    private final int steps;
    private final Map<Key, double[]> sums = new LinkedHashMap<>();

    private ViewOperation(CostedPlan year, @Nullable String node) {
        this.year = year;
        this.node = node;
        system = year.scenario().system();
        plan = year.plan().system();
        steps = year.scenario().time().steps();
    }

    /** @param node null for the whole region */
    static ArrayNode of(CostedPlan year, @Nullable String node) {
        ViewOperation operation = new ViewOperation(year, node);
        operation.units();
        operation.stores();
        operation.links();
        operation.demands();
        ArrayNode all = Json.MAPPER.createArrayNode();
        operation.sums.forEach((key, values) -> {
            if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > 100 * CostedPlan.NOISE)) {
                write(all, key, Series.of(values));
            }
        });
        for (boolean power : List.of(true, false)) {
            operation.price(power).ifPresent(price -> write(all, new Key(power, "price", ""), price));
        }
        return all;
    }

    private static void write(ArrayNode all, Key key, Series values) {
        all.addObject()
                .put("carrier", key.power() ? "power" : "hydrogen")
                .put("role", key.role())
                .put("technology", key.technology())
                .put("values", PackedSeries.of(values));
    }

    /** All forms of hydrogen count as one, so a stage of a pathway shows only as its loss. */
    private void units() {
        for (int i = 0; i < system.units().size(); i++) {
            EnergySystem.Unit unit = system.units().get(i);
            SystemPlan.UnitRun run = plan.units().get(i);
            Stage stage = year.assets().get(i).place().stage();
            for (EnergySystem.Exchange exchange : unit.exchanges()) {
                boolean onTheWay = !exchange.carrier().isPower() && stage != Stage.PRODUCTION && stage != Stage.POWER;
                add(
                        exchange.node(),
                        exchange.carrier(),
                        onTheWay ? "losses" : "unit",
                        onTheWay ? "" : unit.technology(),
                        exchange.perRate(),
                        run.rate());
            }
            if (stage == Stage.POWER || !unit.measure().isPower()) {
                SystemAsset.curtailed(unit, run)
                        .ifPresent(rate -> add(unit.node(), unit.measure(), "curtailed", "", 1, rate));
            }
        }
    }

    private void stores() {
        for (int i = 0; i < system.stores().size(); i++) {
            EnergySystem.Store store = system.stores().get(i);
            SystemPlan.StoreRun run = plan.stores().get(i);
            add(store.node(), store.carrier(), "store", store.technology(), 1, run.discharge());
            add(store.node(), store.carrier(), "store", store.technology(), -1, run.charge());
            add(store.node(), store.carrier(), "level", store.technology(), 1, run.level());
            store.auxiliaries()
                    .forEach(use ->
                            add(use.node(), use.carrier(), "store", store.technology(), use.perRate(), run.charge()));
        }
    }

    private void links() {
        for (int i = 0; i < system.links().size(); i++) {
            EnergySystem.Link link = system.links().get(i);
            SystemPlan.LinkRun run = plan.links().get(i);
            end(link, link.from(), run.forward(), run.backward(), run.packAtFrom());
            end(link, link.to(), run.backward(), run.forward(), run.packAtTo());
        }
    }

    private void end(EnergySystem.Link link, String at, Series leaving, Series coming, Series pack) {
        // Over the whole region, what links bring and take cancels but for what they lose.
        String role = node == null ? "losses" : "import";
        Carrier carrier = link.carrier();
        add(at, carrier, role, "", -1, leaving);
        add(at, carrier, role, "", link.yield(), coming);
        if (pack.max() > 0) {
            TimeGrid time = year.scenario().time();
            add(at, carrier, "level", "line-pack", 1, pack);
            add(
                    at,
                    carrier,
                    "store",
                    "line-pack",
                    -1 / carrier.amountPerDay(),
                    Series.of(
                            steps,
                            step -> (pack.at(step) - pack.at(Math.floorMod(step - 1, steps)))
                                    / time.durationDays(step)));
        }
    }

    private void demands() {
        system.demands().forEach(demand -> add(demand.node(), demand.carrier(), "demand", "", 1, demand.rate()));
        plan.rationing().forEach(unmet -> add(unmet.node(), unmet.carrier(), "rationed", "", 1, unmet.rate()));
        for (Production made : Production.of(year)) {
            if (made.plant().source() instanceof Plant.FromNode source) {
                add(source.node(), Carrier.HYDROGEN, "intake", "", -1, made.outputTPerDay());
            }
        }
    }

    /** What demand pays. Without demand, as for power at an electrolyser's site, the price of the one place that has one. */
    private Optional<Series> price(boolean power) {
        Set<String> nodes = system.nodes().stream()
                .map(EnergySystem.Node::id)
                .filter(this::inScope)
                .collect(Collectors.toSet());
        DemandPrices paid = new DemandPrices(year, power, nodes::contains);
        if (Double.isFinite(paid.mean())) {
            return Optional.of(paid.bySteps());
        }
        Carrier carrier = power ? Carrier.POWER : Carrier.HYDROGEN;
        List<Margins.Price> prices = year.plan().margins().prices().stream()
                .filter(price -> price.carrier().equals(carrier) && nodes.contains(price.place()))
                .toList();
        return prices.size() == 1 ? Optional.of(DemandPrices.inUsersUnits(prices.get(0))) : Optional.empty();
    }

    private boolean inScope(String at) {
        return node == null || node.equals(at);
    }

    private void add(String at, Carrier carrier, String role, String technology, double factor, Series values) {
        if (inScope(at)) {
            double[] sum = sums.computeIfAbsent(new Key(carrier.isPower(), role, technology), key -> new double[steps]);
            for (int step = 0; step < steps; step++) {
                sum[step] += factor * values.at(step);
            }
        }
    }
}
