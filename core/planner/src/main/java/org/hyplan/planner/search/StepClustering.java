package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Prices;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/**
 * Splits clusters of steps where averaging them hides the most. The step layer already prices what all sites share, so
 * steps belong together when the price differences between sites, and the price of a truck hour, are alike.
 */
final class StepClustering {
    private final double[][] features;

    StepClustering(double[][] features) {
        this.features = features;
    }

    /** Before there are prices, steps belong together when the sun at each plant, and the total demand, are alike. */
    static StepClustering byWeather(Scenario scenario) {
        int steps = scenario.time().steps();
        List<Series> series = new ArrayList<>();
        for (Plant plant : scenario.plants()) {
            if (plant.source() instanceof Plant.SolarElectrolysis solar) {
                series.add(Series.of(
                        steps,
                        step -> solar.capacityFactors().get(step).stream()
                                .average()
                                .orElse(0)));
            }
        }
        Series demand = Series.of(
                steps,
                step -> scenario.stations().stream()
                        .mapToDouble(station -> station.demandTPerDay().get(step))
                        .sum());
        // Demand weighs as much as all plants together.
        series.addAll(Collections.nCopies(Math.max(1, series.size()), demand));
        double[] means = series.stream()
                .mapToDouble(values -> Math.max(1e-9, values.stream().sum() / steps))
                .toArray();
        return new StepClustering(IntStream.range(0, steps)
                .mapToObj(step -> IntStream.range(0, means.length)
                        .mapToDouble(i -> series.get(i).get(step) / means[i])
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Averaging hides nothing where a relaxation's own pooled flows stay level. */
    static StepClustering byFlows(List<Series> flows) {
        return new StepClustering(IntStream.range(0, flows.get(0).size())
                .mapToObj(step ->
                        flows.stream().mapToDouble(flow -> flow.get(step)).toArray())
                .toArray(double[][]::new));
    }

    static StepClustering byPrices(Scenario scenario, Plan plan, Prices prices) {
        Map<String, Map<String, Double>> tonnesByModeAndSite = new TreeMap<>();
        for (Plan.Conditioner unit : plan.conditioners()) {
            tonnesByModeAndSite
                    .computeIfAbsent(unit.mode(), mode -> new TreeMap<>())
                    .put(unit.plant(), scenario.time().yearly(unit.feedTPerDay()));
        }
        return new StepClustering(IntStream.range(0, scenario.time().steps())
                .mapToObj(step -> {
                    DoubleStream.Builder features = DoubleStream.builder();
                    tonnesByModeAndSite.forEach((mode, tonnes) -> {
                        double total = tonnes.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum();
                        double meanPrice = tonnes.entrySet().stream()
                                        .mapToDouble(site -> site.getValue() * prices.perT(site.getKey(), mode, step))
                                        .sum()
                                / Math.max(total, 1e-9);
                        tonnes.forEach((site, amount) ->
                                features.add(Math.sqrt(amount) * (prices.perT(site, mode, step) - meanPrice)));
                        // Truck hours differ far less between steps than a plant's output does, so their price counts
                        // for less.
                        features.add(0.1 * Math.sqrt(total) * prices.perTruckHour(mode, step));
                    });
                    return features.build().toArray();
                })
                .toArray(double[][]::new));
    }

    List<List<Integer>> split(List<List<Integer>> clusters, int count) {
        List<List<Integer>> result = new ArrayList<>(clusters);
        while (result.size() < Math.min(count, features.length)) {
            List<Integer> widest = Collections.max(
                    result, Comparator.comparingDouble(this::spread).thenComparingInt(List::size));
            result.remove(widest);
            result.addAll(bisect(widest));
        }
        return result;
    }

    /** Two-means, started from the step farthest from the mean and the step farthest from that one. */
    private List<List<Integer>> bisect(List<Integer> steps) {
        double[] first = farthest(steps, mean(steps));
        double[] second = farthest(steps, first);
        List<List<Integer>> halves =
                List.of(steps.subList(0, steps.size() / 2), steps.subList(steps.size() / 2, steps.size()));
        for (int round = 0; round < 10; round++) {
            List<Integer> nearFirst = new ArrayList<>();
            List<Integer> nearSecond = new ArrayList<>();
            for (int step : steps) {
                (distance(step, first) <= distance(step, second) ? nearFirst : nearSecond).add(step);
            }
            if (nearFirst.isEmpty() || nearSecond.isEmpty()) {
                break;
            }
            halves = List.of(nearFirst, nearSecond);
            first = mean(nearFirst);
            second = mean(nearSecond);
        }
        return halves;
    }

    private double[] farthest(List<Integer> steps, double[] point) {
        return features[Collections.max(steps, Comparator.comparingDouble(step -> distance(step, point)))];
    }

    private double spread(List<Integer> steps) {
        double[] mean = mean(steps);
        return steps.stream().mapToDouble(step -> distance(step, mean)).sum();
    }

    private double[] mean(List<Integer> steps) {
        return IntStream.range(0, features[0].length)
                .mapToDouble(i ->
                        steps.stream().mapToDouble(step -> features[step][i]).sum() / steps.size())
                .toArray();
    }

    private double distance(int step, double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> Math.pow(features[step][i] - point[i], 2))
                .sum();
    }
}
