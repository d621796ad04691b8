package org.hyplan.plan.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.plan.Draft.series;

import java.util.List;
import org.hyplan.plan.Case;
import org.hyplan.plan.Cases;
import org.hyplan.plan.Margins;
import org.hyplan.scenario.Carrier;
import org.junit.jupiter.api.Test;

class IntakeCostsTest {
    @Test
    void aSystemThatServesOnlyStationsIsPaidByThem() {
        // The unit costs 3,300, and the two piped stations take 80 and 160 t.
        assertThat(production(Cases.fromNode(0), 0) + production(Cases.fromNode(0), 1))
                .isCloseTo(3300, within(1e-9));
        assertThat(production(Cases.fromNode(0), 0)).isCloseTo(1100, within(1e-9));
    }

    @Test
    void besideOtherDemandPlantsBuyAtTheMarginalPrice() {
        Case priced = Cases.fromNode(5)
                .with("plan.margins.prices", List.of(new Margins.Price("n", Carrier.HYDROGEN, series(1, 21))));
        assertThat(production(priced, 0) + production(priced, 1)).isCloseTo(150 * 1 + 150 * 21, within(1e-9));
    }

    @Test
    void withoutThatPriceTheirStationsHaveNoCost() {
        assertThat(production(Cases.fromNode(5), 0)).isNaN();
        assertThat(production(Cases.fromNode(5), 2)).isCloseTo(750_000 + 10_000_000 + 75_000 - 150_000, within(1e-6));
    }

    private static double production(Case planned, int station) {
        return CostTracing.byStation(
                        planned.scenario(), planned.plan(), planned.verify().ledger())
                .get(station)
                .costPerYearByStage()
                .get(Stage.PRODUCTION);
    }
}
