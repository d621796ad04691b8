package org.hyplan.plan.finance;

import java.util.stream.IntStream;
import org.hyplan.scenario.finance.FinanceTerms;

/** The years of the cash flows, counted from 0: first those of building, then those of operation. */
final class Calendar {
    private final int start;
    private final int firstYear;
    private final double[] costIndex;
    private final double[] priceIndex;

    Calendar(FinanceTerms terms) {
        start = terms.construction().size();
        firstYear = terms.startYear() - start;
        costIndex = index(terms, terms.inflation());
        priceIndex = index(terms, terms.priceGrowth());
    }

    private double[] index(FinanceTerms terms, double growth) {
        return IntStream.range(0, start + terms.years())
                .mapToDouble(year -> Math.pow(1 + growth, firstYear + year - terms.priceYear()))
                .toArray();
    }

    int years() {
        return costIndex.length;
    }

    /** The first year of operation. */
    int start() {
        return start;
    }

    /** On the calendar. */
    int firstYear() {
        return firstYear;
    }

    /** Turns a cost in the money of the price year into that of this year. */
    double costIndex(int year) {
        return costIndex[year];
    }

    /** The same, for the prices of what is sold. */
    double priceIndex(int year) {
        return priceIndex[year];
    }
}
