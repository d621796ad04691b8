package org.hyplan.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.futures.Appraisal;
import org.hyplan.plan.futures.Interval;
import org.hyplan.plan.verify.Account;
import org.hyplan.plan.verify.Verification;

/** What one design costs in each of a study's futures, and what planning for all of them was worth. Immutable. */
public final class FutureCosts {
    /**
     * A yearly saving. The searches behind it end with gaps, so only its range is proven.
     *
     * @param estimatePerYear what their plans give; NaN if one of them found none in time
     */
    public record Saving(double estimatePerYear, double atLeastPerYear, double atMostPerYear) {}

    private final Appraisal appraisal;
    private final List<Double> costs;

    FutureCosts(Appraisal appraisal, Verification accounts) {
        this.appraisal = appraisal;
        costs = accounts.years().stream().map(Account::costPerYear).toList();
    }

    /** With the design's own cost, by the future's name. In the order of the scenario, and of {@link Result#accounts}. */
    public Map<String, Double> costPerYearByFuture() {
        Map<String, Double> byName = new LinkedHashMap<>();
        appraisal.futures().names().forEach(name -> byName.put(name, costs.get(byName.size())));
        return byName;
    }

    /** Below {@link Result#costPerYear} where the scenario puts a weight on the worst futures. */
    public double expectedCostPerYear() {
        return appraisal.futures().expected(costs);
    }

    /** Against a design for the mean of the futures. Infinite where that cannot serve them all. */
    public Saving valueOfStochasticSolution() {
        return saving(appraisal.valueOfStochasticSolution());
    }

    /** The futures that a design for the mean is proven not to serve. */
    public List<String> meanDesignFailsIn() {
        return appraisal.futuresThatMeanDesignFails();
    }

    /** What knowing the future before building would save. */
    public Saving valueOfPerfectInformation() {
        return saving(appraisal.valueOfPerfectInformation());
    }

    private static Saving saving(Interval amount) {
        return new Saving(amount.estimate(), amount.atLeast(), amount.atMost());
    }
}
