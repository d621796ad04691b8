package org.hyplan.planner.context;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.component.Charge;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Carrier;

/** What the formulations of one year add up for its policies. */
public final class Tally {
    /** A flow of the energy system, with what a rate of 1 emits and counts for in a day. */
    public record Flow(Rate rate, double co2T, double cleanT) {}

    /** At sites. */
    public final Sum co2TPerYear = new Sum();

    public final Sum cleanTPerYear = new Sum();
    public final Sum linePackT = new Sum();

    /** Kept by moment, as no row may span the blocks of a decomposition. */
    public final List<Flow> inSystem = new ArrayList<>();

    public void add(Linear yearlyAmount, List<Charge> charges) {
        charges.forEach(charge -> {
            co2TPerYear.add(yearlyAmount, charge.pricedCo2T());
            cleanTPerYear.add(yearlyAmount, charge.cleanT());
        });
    }

    public void add(Rate rate, Carrier measure, List<Charge> charges) {
        charges.stream()
                .filter(charge -> charge.pricedCo2T() != 0 || charge.cleanT() != 0)
                .forEach(charge -> inSystem.add(new Flow(
                        rate, charge.pricedCo2T() * measure.amountPerDay(), charge.cleanT() * measure.amountPerDay())));
    }
}
