package org.hyplan.scenario.definition;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem.RunningCost;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Technology;

/** The scenario whose every figure is the mean of the futures', weighted by their probabilities. */
record MeanFuture(Futures futures) {
    Definition definition() {
        List<Definition> each =
                futures.all().stream().map(Futures.Future::alone).toList();
        return new Definition(
                each.get(0).version(), (Scenario) mean(parts(each, Definition::scenario)), List.of(parameters(each)));
    }

    private Parameters parameters(List<Definition> each) {
        Map<String, Map<String, Object>> byOwner = new HashMap<>();
        each.forEach(future -> future.parameters()
                .get(0)
                .byOwner()
                .forEach((owner, values) -> values.byKey()
                        .keySet()
                        .forEach(key -> byOwner.computeIfAbsent(owner, unused -> new HashMap<>())
                                .computeIfAbsent(
                                        key, unused -> mean(parts(each, one -> parameter(one, owner, key)))))));
        Map<String, Parameters.Values> means = new HashMap<>();
        byOwner.forEach((owner, values) -> {
            values.values().removeIf(Double.valueOf(Double.POSITIVE_INFINITY)::equals);
            means.put(owner, new Parameters.Values(values));
        });
        return new Parameters(means);
    }

    /** Or what holds in a future that does not give it. */
    private static Object parameter(Definition future, String owner, String key) {
        Object given = future.parameters()
                .get(0)
                .byOwner()
                .getOrDefault(owner, Parameters.Values.NONE)
                .byKey()
                .get(key);
        if (given != null) {
            return given;
        }
        Scenario scenario = future.scenario();
        Technology.Grid grid = scenario.technology().grid();
        return switch (key) {
            case "buy_per_mwh" -> grid.buyPerMwh();
            case "sell_per_mwh" -> grid.sellPerMwh();
            case "co2_t_per_mwh" -> grid.co2TPerMwh();
            case "max_import_mw", "max_export_mw" -> Double.POSITIVE_INFINITY;
            case "price_profile" -> {
                double price = scenario.plants().stream()
                        .filter(plant -> owner.equals("plants." + plant.id()))
                        .flatMap(plant -> plant.source() instanceof Plant.Reformer supply
                                ? Stream.of(supply.costPerKg())
                                : Stream.empty())
                        .findFirst()
                        .orElse((Double) parameter(future, owner, "buy_per_mwh"));
                yield new Samples(Collections.nCopies(scenario.time().steps(), Series.of(price)));
            }
            default -> 0.0;
        };
    }

    /** By reflection, so that a new figure needs no code here. What is no figure is the first future's. */
    private Object mean(List<Object> each) {
        Object first = each.get(0);
        if (each.stream().allMatch(first::equals)) {
            return first;
        } else if (first instanceof Double) {
            return futures.expected(each.stream().map(Double.class::cast).toList());
        } else if (first instanceof Series) {
            return series(each.stream().map(Series.class::cast).toList());
        } else if (first instanceof List<?>) {
            return list(each.stream().<List<?>>map(list -> (List<?>) list).toList());
        }
        return first instanceof Record ? fields(each) : first;
    }

    /** The values of each divide the same span evenly. */
    private Series series(List<Series> each) {
        int size = each.stream().mapToInt(Series::size).max().orElseThrow();
        return Series.of(
                size,
                i -> futures.expected(each.stream()
                        .map(series -> series.get(i * series.size() / size))
                        .toList()));
    }

    private List<?> list(List<List<?>> each) {
        if (each.stream().flatMap(List::stream).allMatch(RunningCost.class::isInstance)) {
            // A future does not list a cost that is 0.
            return each.stream()
                    .flatMap(List::stream)
                    .map(cost -> ((RunningCost) cost).item())
                    .distinct()
                    .map(item -> new RunningCost(
                            item,
                            series(each.stream()
                                    .map(costs -> costs.stream()
                                            .map(RunningCost.class::cast)
                                            .filter(cost -> cost.item().equals(item))
                                            .map(RunningCost::perAmount)
                                            .findFirst()
                                            .orElse(Series.of(0)))
                                    .toList())))
                    .toList();
        }
        return IntStream.range(0, each.get(0).size())
                .mapToObj(i -> mean(parts(each, list -> list.get(i))))
                .toList();
    }

    private Object fields(List<Object> each) {
        Class<?> type = each.get(0).getClass();
        RecordComponent[] fields = type.getRecordComponents();
        Object[] means = new Object[fields.length];
        try {
            for (int i = 0; i < fields.length; i++) {
                List<Object> values = new ArrayList<>();
                for (Object one : each) {
                    values.add(fields[i].getAccessor().invoke(one));
                }
                means[i] = values.contains(null) ? values.get(0) : mean(values);
            }
            return type.getConstructor(
                            Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(means);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A scenario's records are public", e);
        }
    }

    private static <T> List<Object> parts(List<T> each, Function<T, Object> part) {
        return each.stream().map(part).toList();
    }
}
