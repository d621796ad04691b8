package org.hyplan.scenario.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.scenario.Station;

/**
 * The futures that one design must serve. The objective is (1 − riskWeight) × the expected cost + riskWeight × the
 * conditional value at risk, which is the mean cost in the dearest {@code worstShare} of the probability.
 *
 * @param all with probabilities above 0 that sum to 1
 * @param riskWeight below 1, so that every future's operation counts
 */
public record Futures(List<Future> all, double riskWeight, double worstShare) {
    /** @param alone a single year, as it would be planned if it were certain */
    public record Future(String name, double probability, Definition alone) {}

    public Futures {
        all = List.copyOf(all);
    }

    public List<String> names() {
        return all.stream().map(Future::name).toList();
    }

    /** Each future as the shared design meets it: a station is equipped for its highest peak in any of them. */
    public List<Definition> together() {
        List<List<Station>> stations =
                all.stream().map(future -> future.alone.scenario().stations()).toList();
        double[] peaks = IntStream.range(0, stations.get(0).size())
                .mapToDouble(i -> stations.stream()
                        .mapToDouble(each -> each.get(i).peakTPerDay())
                        .max()
                        .orElseThrow())
                .toArray();
        return all.stream()
                .map(Future::alone)
                .map(alone -> alone.withSites(
                        alone.scenario().plants(),
                        IntStream.range(0, peaks.length)
                                .mapToObj(i ->
                                        withPeak(alone.scenario().stations().get(i), peaks[i]))
                                .toList()))
                .toList();
    }

    public static Station withPeak(Station own, double peakTPerDay) {
        return new Station(own.id(), own.name(), own.location(), own.demandTPerDay(), peakTPerDay, own.modes());
    }

    /** @param figures one for each future */
    public double expected(List<Double> figures) {
        return dot(all.stream().map(Future::probability).toList(), figures);
    }

    public double conditionalValueAtRisk(List<Double> costs) {
        return dot(sharesOfWorst(costs), costs);
    }

    /** It never falls when a cost rises, so bounds on the costs give bounds on it. */
    public double objective(List<Double> costs) {
        return dot(weights(costs), costs);
    }

    /** What each future's cost counts for in the objective. They sum to 1. */
    public List<Double> weights(List<Double> costs) {
        List<Double> worst = sharesOfWorst(costs);
        return IntStream.range(0, all.size())
                .mapToObj(i -> (1 - riskWeight) * all.get(i).probability + riskWeight * worst.get(i))
                .toList();
    }

    private List<Double> sharesOfWorst(List<Double> costs) {
        List<Double> shares = new ArrayList<>(Collections.nCopies(all.size(), 0.0));
        double left = worstShare;
        // Costs that tie but for rounding keep their order, so that a plan's folder verifies on any machine.
        for (int i : IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparing(each -> -costs.get(each).floatValue()))
                .toList()) {
            double taken = Math.min(left, all.get(i).probability);
            shares.set(i, taken / worstShare);
            left -= taken;
        }
        return shares;
    }

    private static double dot(List<Double> weights, List<Double> figures) {
        return IntStream.range(0, weights.size())
                .filter(i -> weights.get(i) > 0)
                .mapToDouble(i -> weights.get(i) * figures.get(i))
                .sum();
    }
}
