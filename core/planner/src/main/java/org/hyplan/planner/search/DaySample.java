package org.hyplan.planner.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/** Picks the days that stand for a year: the most central of each cluster of like days, and the hardest days. */
final class DaySample {
    private static final int REFINEMENTS = 20;

    private final int dayCount;
    private final int stepsPerDay;
    private final double[][] features;
    private final Scenario scenario;

    DaySample(Scenario scenario, int stepsPerDay) {
        this.scenario = scenario;
        this.stepsPerDay = stepsPerDay;
        dayCount = scenario.time().steps() / stepsPerDay;
        List<Series> demands = scenario.system().demands().stream()
                .map(EnergySystem.Demand::rate)
                .toList();
        List<Series> prices = scenario.system().units().stream()
                .flatMap(unit -> unit.costs().stream())
                .map(EnergySystem.RunningCost::perAmount)
                .toList();
        features = IntStream.range(0, dayCount).mapToObj(day -> new double[0]).toArray(double[][]::new);
        Stream.of(demands, availabilities(), prices).forEach(this::describeBy);
    }

    /** How many steps make a day, if the year is made of equal steps and whole days; otherwise 0. */
    static int stepsPerDay(TimeGrid time) {
        int perDay = (int) Math.rint(1 / time.days(0));
        boolean even = time.daysPerStep().stream().allMatch(days -> Math.abs(days * perDay - 1) < 1e-9);
        return even && time.repeats() == 1 && time.steps() % perDay == 0 ? perDay : 0;
    }

    /** For each day of the year, the day that stands for it. An extreme day stands for itself alone. */
    List<Integer> pick(int count) {
        List<Integer> extremes = extremeDays().stream().limit((count + 1) / 3).toList();
        List<Integer> others = IntStream.range(0, dayCount)
                .boxed()
                .filter(day -> !extremes.contains(day))
                .toList();
        List<List<Integer>> clusters =
                new StepClustering(features).split(List.of(others), Math.min(count, dayCount) - extremes.size());
        List<Integer> centres = clusters.stream().map(this::medoid).toList();
        for (int round = 0; round < REFINEMENTS; round++) {
            List<Integer> before = centres;
            centres = others.stream()
                    .collect(Collectors.groupingBy(day -> nearest(day, before), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(this::medoid)
                    .toList();
        }
        List<Integer> settled = centres;
        return IntStream.range(0, dayCount)
                .mapToObj(day -> extremes.contains(day) ? day : nearest(day, settled))
                .toList();
    }

    /** The days with the highest demand against the weather, the highest demand, and the poorest weather. */
    private List<Integer> extremeDays() {
        int steps = scenario.time().steps();
        Series demand = meanOf(scenario.system().demands().stream()
                .collect(Collectors.partitioningBy(one -> one.carrier().isPower()))
                .values()
                .stream()
                .map(like -> Series.of(
                        steps,
                        step -> like.stream()
                                .mapToDouble(one -> one.rate().at(step))
                                .sum()))
                .toList());
        Series weather = meanOf(availabilities());
        return Stream.<ToDoubleFunction<Integer>>of(
                        day -> in(day).mapToDouble(step -> demand.get(step) - weather.get(step) / 2)
                                .max()
                                .orElseThrow(),
                        day -> -in(day).mapToDouble(weather::get).sum(),
                        day -> in(day).mapToDouble(demand::get).max().orElseThrow())
                .map(hardness -> Collections.max(
                        IntStream.range(0, dayCount).boxed().toList(), Comparator.comparingDouble(hardness)))
                .distinct()
                .toList();
    }

    /** Of the series that vary, each as a multiple of its own mean. */
    private Series meanOf(List<Series> all) {
        List<Series> some = varying(all);
        double[] means = some.stream()
                .mapToDouble(series -> series.stream().average().orElseThrow())
                .toArray();
        return Series.of(
                scenario.time().steps(),
                step -> IntStream.range(0, means.length)
                        .mapToDouble(i -> some.get(i).at(step) / means[i])
                        .average()
                        .orElse(1));
    }

    private List<Series> availabilities() {
        return scenario.system().units().stream()
                .map(unit -> unit.running().availability())
                .toList();
    }

    private static List<Series> varying(List<Series> all) {
        return all.stream()
                .distinct()
                .filter(series -> series.stream().anyMatch(value -> value != series.get(0)))
                .toList();
    }

    /** Each kind of series weighs the same, however many there are of it. */
    private void describeBy(List<Series> kind) {
        List<Series> some = varying(kind);
        for (Series series : some) {
            double scale = series.stream().map(Math::abs).max().orElseThrow() * Math.sqrt(some.size());
            Arrays.setAll(
                    features,
                    day -> DoubleStream.concat(
                                    Arrays.stream(features[day]), in(day).mapToDouble(step -> series.get(step) / scale))
                            .toArray());
        }
    }

    private IntStream in(int day) {
        return IntStream.range(day * stepsPerDay, (day + 1) * stepsPerDay);
    }

    private int medoid(List<Integer> days) {
        double[] mean = IntStream.range(0, features[0].length)
                .mapToDouble(
                        i -> days.stream().mapToDouble(day -> features[day][i]).sum() / days.size())
                .toArray();
        return Collections.min(days, Comparator.comparingDouble(day -> distance(day, mean)));
    }

    private int nearest(int day, List<Integer> centres) {
        return centres.contains(day)
                ? day
                : Collections.min(centres, Comparator.comparingDouble(centre -> distance(day, features[centre])));
    }

    private double distance(int day, double[] point) {
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            sum += (features[day][i] - point[i]) * (features[day][i] - point[i]);
        }
        return sum;
    }
}
