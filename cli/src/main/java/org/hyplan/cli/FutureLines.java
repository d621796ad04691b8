package org.hyplan.cli;

import static org.hyplan.cli.Figures.amount;

import java.util.List;
import org.hyplan.api.FutureCosts;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Futures;

/** A plan's futures in plain words. */
record FutureLines(Futures futures, Scenario mean, FutureCosts costs) {
    String basis() {
        return futures.riskWeight() == 0
                ? "That is the expected cost of one design for "
                        + Figures.count(futures.all().size(), "future") + "."
                : "That puts a weight of " + percent(futures.riskWeight()) + " on the worst "
                        + percent(futures.worstShare()) + " of outcomes. The expected cost is "
                        + Figures.fullCost(costs.expectedCostPerYear(), mean) + ".";
    }

    String heading(int index, double costPerYear) {
        Futures.Future future = futures.all().get(index);
        return "In " + future.name() + " (" + percent(future.probability()) + "): "
                + Figures.fullCost(costPerYear, future.alone().scenario());
    }

    List<String> appraisal() {
        List<String> failed = costs.meanDesignFailsIn();
        return List.of(
                failed.isEmpty()
                        ? "Against a design for the mean future, this saves "
                                + saving(costs.valueOfStochasticSolution())
                        : "A design for the mean future could not serve " + String.join(", ", failed) + ".",
                "Knowing the future before building would save " + saving(costs.valueOfPerfectInformation()));
    }

    static String percent(double share) {
        return amount(100 * share) + "%";
    }

    private String saving(FutureCosts.Saving saving) {
        if (Double.isNaN(saving.estimatePerYear())) {
            return "an amount that was not found.";
        }
        String least = amount(Math.rint(saving.atLeastPerYear()));
        String range = !Double.isFinite(saving.atMostPerYear())
                ? " (proven: at least " + least + ")"
                : saving.atMostPerYear() - saving.atLeastPerYear() < 1
                        ? ""
                        : " (proven: " + least + " to " + amount(Math.rint(saving.atMostPerYear())) + ")";
        return amount(Math.rint(saving.estimatePerYear())) + " " + mean.currency() + " a year" + range + ".";
    }
}
