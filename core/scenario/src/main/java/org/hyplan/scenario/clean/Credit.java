package org.hyplan.scenario.clean;

/**
 * A payment for each kg that is made under the rule.
 *
 * @param firstYear the first year in which it is paid, counted from 0 at the plan's start
 * @param endYear the first in which it no longer is
 * @param levelledShare how much of it the yearly cost counts: the present value of the years in which it is paid, over
 *     that of all the years which the plan's year stands for
 */
public record Credit(double perKg, boolean isOnAll, int firstYear, int endYear, double levelledShare) {
    /** That of its lines in the ledger. */
    public static final String DETAIL = "credit";

    /** @param from with {@code to}, the years that the plan's year stands for */
    static Credit levelled(double perKg, boolean isOnAll, int firstYear, int endYear, int from, int to, double rate) {
        double paid = 0;
        double all = 0;
        for (int year = from; year < to; year++) {
            double weight = Math.pow(1 + rate, -year);
            all += weight;
            paid += year >= firstYear && year < endYear ? weight : 0;
        }
        return new Credit(perKg, isOnAll, firstYear, endYear, paid / all);
    }

    public double levelledPerKg() {
        return perKg * levelledShare;
    }

    public boolean isPaidIn(int year) {
        return year >= firstYear && year < endYear;
    }
}
