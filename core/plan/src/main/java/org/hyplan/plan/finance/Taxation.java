package org.hyplan.plan.finance;

/** A flat tax on profit. */
record Taxation(double rate, boolean refundsLosses, boolean taxesCredits) {
    /** What is due in each year. A loss that is not refunded waits for later profits, without a limit. */
    double[] on(double[] profits) {
        double[] due = new double[profits.length];
        double carried = 0;
        for (int year = 0; year < due.length; year++) {
            double taxable = profits[year] + carried;
            carried = refundsLosses ? 0 : Math.min(0, taxable);
            due[year] = rate * (taxable - carried);
        }
        return due;
    }
}
