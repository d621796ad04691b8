package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.verify.Verifier;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Demand;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Joint planning of power and hydrogen. Every expected value is the same in all optimal plans. */
class PowerReferenceTest {
    private static final double KG_PER_H = 1000 / 24.0;

    @ParameterizedTest(name = "{0} by {1}")
    @CsvSource({
        "power-01-ramps-and-retirement, FAST",
        "power-01-ramps-and-retirement, PLAIN",
        "power-02-wind-hydrogen-by-pipeline, FAST",
        "power-02-wind-hydrogen-by-pipeline, PLAIN",
        "power-03-calm-day-on-hydrogen, FAST",
        "power-03-calm-day-on-hydrogen, PLAIN"
    })
    void agrees(String name, Method method) throws IOException {
        SystemCase solved = SystemCase.solve(name, method);
        JsonNode expected = solved.expected();
        EnergySystem system = solved.scenario().system();
        SystemPlan plan = solved.plan().system();

        assertThat(solved.outcome().last().costPerYear())
                .isCloseTo(expected.get("cost_per_year").asDouble(), withinPercentage(1e-4));
        assertClose(
                "emissions",
                Verifier.verify(solved.scenario(), solved.plan()).emissions().systemTPerYear(),
                expected.get("co2_t_per_year"));
        assertThat(meanPrice(solved, Carrier.POWER))
                .isCloseTo(expected.get("price_per_mwh").asDouble(), withinPercentage(0.01));
        assertThat(meanPrice(solved, Carrier.HYDROGEN) / 1000)
                .isCloseTo(expected.get("price_per_kg").asDouble(), withinPercentage(0.01));

        for (Carrier carrier : List.of(Carrier.POWER, Carrier.HYDROGEN)) {
            String rate = carrier.isPower() ? "mw" : "kg_per_h";
            double perRate = carrier.isPower() ? 1 : KG_PER_H;
            expected.get("capacity_" + rate)
                    .forEachEntry((type, size) -> assertClose(
                            type,
                            perRate
                                    * SystemCase.sum(
                                            system.units(),
                                            plan.units(),
                                            unit -> unit.technology().equals(type),
                                            (unit, run) -> SystemCase.total(run.size())),
                            size));
            expected.path("new_links_" + rate)
                    .forEachEntry((ends, size) -> assertClose(
                            ends,
                            perRate
                                    * SystemCase.sum(
                                            system.links(),
                                            plan.links(),
                                            link -> link.carrier().equals(carrier)
                                                    && ends.equals(link.from() + "-" + link.to()),
                                            (link, run) -> run.size().total()
                                                    - link.sizing().existing()),
                            size));
            Predicate<Store> holds = store -> store.carrier().equals(carrier);
            assertClose(
                    "rate of stores",
                    perRate
                            * SystemCase.sum(
                                    system.stores(),
                                    plan.stores(),
                                    holds,
                                    (store, run) -> SystemCase.total(run.rate())),
                    expected.get("storage").path(rate));
            assertClose(
                    "room of stores",
                    (carrier.isPower() ? 1 : 1000)
                            * SystemCase.sum(
                                    system.stores(),
                                    plan.stores(),
                                    holds,
                                    (store, run) -> run.room().total()),
                    expected.get("storage").path(carrier.isPower() ? "mwh" : "kg"));
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theMinimalSystemOfEthosFineAgrees(Method method) throws IOException {
        SystemCase solved = SystemCase.solve("ethos-fine", method);
        SystemPlan plan = solved.plan().system();
        double mwPerTPerDay = 33.6 / 24;
        assertThat(solved.outcome().last().costPerYear()).isCloseTo(3_883_295.27, withinPercentage(1e-4));
        assertThat(SystemCase.total(plan.units().get(1).size()) * mwPerTPerDay / 0.7)
                .isCloseTo(17.14286, within(1e-4));
        assertThat(plan.links().get(0).size().total() * mwPerTPerDay).isCloseTo(6, within(1e-4));
        assertThat(plan.stores().stream().mapToDouble(run -> run.room().total()).sum() * 33.6)
                .isCloseTo(19_612, within(1.0));
        assertThat(plan.units().get(0).rate().stream()
                        .map(mw -> mw * 2190 / 18_771.4)
                        .toArray())
                .containsExactly(new double[] {1, 2, 0, 1}, within(1e-4));
    }

    /** Weighted by demand. */
    private static double meanPrice(SystemCase solved, Carrier carrier) {
        TimeGrid time = solved.scenario().time();
        double paid = 0;
        double wanted = 0;
        for (Demand demand : solved.scenario().system().demands()) {
            if (demand.carrier().equals(carrier)) {
                Series price = solved.plan().margins().prices().stream()
                        .filter(each -> each.place().equals(demand.node())
                                && each.carrier().equals(carrier))
                        .findFirst()
                        .orElseThrow()
                        .perAmount();
                paid += time.yearly(Series.of(
                        time.steps(), step -> price.at(step) * demand.rate().at(step)));
                wanted += time.yearly(demand.rate());
            }
        }
        return paid / wanted;
    }

    /** A figure that is not listed is 0. */
    private static void assertClose(String what, double found, JsonNode expected) {
        assertThat(found).as(what).isCloseTo(expected.asDouble(), within(Math.max(0.1, 1e-4 * expected.asDouble())));
    }
}
