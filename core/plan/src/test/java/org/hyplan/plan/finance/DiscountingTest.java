package org.hyplan.plan.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiscountingTest {
    /** From the tests of H2Integrate: 30 years of life and 3 of building. */
    @Test
    void theRecoveryFactorIsThePublishedOne() {
        assertThat(Discounting.recoveryFactor(0.056453864, 33)).isCloseTo(0.0674704169, within(1e-9));
    }

    /** Table A-1 of IRS Publication 946, in percent. */
    @Test
    void macrsFollowsItsTable() {
        assertThat(percent(Depreciation.macrs(5, 7)))
                .containsExactly(new double[] {20, 32, 19.2, 11.52, 11.52, 5.76, 0}, within(0.01));
        assertThat(percent(Depreciation.macrs(7, 8)))
                .containsExactly(new double[] {14.29, 24.49, 17.49, 12.49, 8.93, 8.92, 8.93, 4.46}, within(0.01));
        assertThat(percent(Depreciation.macrs(20, 21)))
                .startsWith(new double[] {3.75, 7.219, 6.677, 6.177, 5.713, 5.285, 4.888, 4.522, 4.462}, within(0.001))
                .endsWith(new double[] {4.461, 2.231}, within(0.001));
    }

    @Test
    void flowsOfOneSignHaveNoRateAndNeitherHaveSomeOthers() {
        assertThat(Discounting.internalRates(new double[] {0, -5, -1})).isEmpty();
        assertThat(Discounting.internalRates(new double[] {0, 0})).isEmpty();
        assertThat(Discounting.internalRates(new double[] {-100, 300, -250})).isEmpty();
    }

    /** The flows are the coefficients of a polynomial with these roots. */
    @Test
    void everyRateIsFoundHoweverCloseTheyLie() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            double[] rates = new double[1 + random.nextInt(4)];
            double[] flows = {0, -1000};
            for (int i = 0; i < rates.length; i++) {
                rates[i] = i == 0
                        ? random.nextDouble() - 0.6
                        : rates[i - 1] + 0.005 + random.nextDouble() * random.nextInt(2);
                double[] before = Arrays.copyOf(flows, flows.length + 1);
                flows = before.clone();
                for (int year = 1; year < flows.length; year++) {
                    flows[year] -= (1 + rates[i]) * before[year - 1];
                }
            }
            assertThat(Discounting.internalRates(flows).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    .containsExactly(rates, within(1e-6));
        }
    }

    private static double[] percent(double[] shares) {
        return Arrays.stream(shares).map(share -> 100 * share).toArray();
    }
}
