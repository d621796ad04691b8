package org.hyplan.plan.futures;

import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.scenario.definition.Futures;

/**
 * A plan for all futures, beside two yardsticks. Each list has a least yearly cost for each future.
 *
 * @param withMeanDesign of running the design that was planned for the mean of the futures
 * @param withForesight of a design for that future alone
 */
public record Appraisal(Futures futures, Interval plan, List<Interval> withMeanDesign, List<Interval> withForesight) {
    public Appraisal {
        withMeanDesign = List.copyOf(withMeanDesign);
        withForesight = List.copyOf(withForesight);
    }

    public Interval meanDesign() {
        return objective(withMeanDesign);
    }

    public Interval foresight() {
        return objective(withForesight);
    }

    /** Infinite where the mean's design cannot serve some future. */
    public Interval valueOfStochasticSolution() {
        return meanDesign().above(plan);
    }

    public Interval valueOfPerfectInformation() {
        return plan.above(foresight());
    }

    /** The names of those that the mean's design is proven not to serve. */
    public List<String> futuresThatMeanDesignFails() {
        return IntStream.range(0, withMeanDesign.size())
                .filter(i -> withMeanDesign.get(i).isInfinite())
                .mapToObj(futures.names()::get)
                .toList();
    }

    private Interval objective(List<Interval> costs) {
        if (costs.stream().anyMatch(Interval::isInfinite)) {
            return Interval.INFINITE;
        }
        return new Interval(
                futures.objective(costs.stream().map(Interval::estimate).toList()),
                futures.objective(costs.stream().map(Interval::atLeast).toList()),
                futures.objective(costs.stream().map(Interval::atMost).toList()));
    }
}
