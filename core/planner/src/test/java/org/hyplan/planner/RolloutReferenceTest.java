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
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Roll-outs over pathways. The figures by year are those that all optimal plans share. */
class RolloutReferenceTest {
    @ParameterizedTest(name = "{0} by {1}")
    @CsvSource({
        "rollout-01-by-hand, FAST",
        "rollout-01-by-hand, PLAIN",
        "rollout-02-trucks-then-pipeline, FAST",
        "rollout-02-trucks-then-pipeline, PLAIN",
        "rollout-03-clean-share-and-cavern, FAST",
        "rollout-03-clean-share-and-cavern, PLAIN",
        "rollout-04-on-site-and-idle-limits, FAST",
        "rollout-04-on-site-and-idle-limits, PLAIN"
    })
    void agrees(String name, Method method) throws IOException {
        SystemCase solved = SystemCase.solve(name, method);
        JsonNode expected = solved.expected();
        assertThat(Verifier.verify(solved.scenario(), solved.plan()).netPresentCost())
                .isCloseTo(expected.get("net_present_cost").asDouble(), withinPercentage(1e-4));
        assertThat(solved.outcome().last().costPerYear() / solved.scenario().demandTPerYear() / 1000)
                .isCloseTo(expected.get("cost_per_kg").asDouble(), withinPercentage(1e-4));

        List<Scenario> years = solved.scenario().years();
        for (String figure :
                List.of("production_t_per_day", "produced_t", "node_storage_t", "link_t_km_per_day", "delivered_t")) {
            expected.path(figure).forEachEntry((subject, byYear) -> {
                assertThat(byYear.size()).isEqualTo(years.size());
                for (int year = 0; year < years.size(); year++) {
                    double value = byYear.get(year).asDouble();
                    assertThat(found(
                                    figure,
                                    subject,
                                    years.get(year),
                                    solved.plan().years().get(year).system()))
                            .as("%s of %s in year %d", figure, subject, year)
                            .isCloseTo(value, within(Math.max(0.002, 1e-6 * value)));
                }
            });
        }
    }

    /** @param subject a producing unit, or a pathway */
    private static double found(String figure, String subject, Scenario year, SystemPlan plan) {
        EnergySystem system = year.system();
        Predicate<String> isOf = technology -> technology.equals(subject) || technology.startsWith(subject + ".");
        return switch (figure) {
            case "node_storage_t" ->
                SystemCase.sum(
                        system.stores(),
                        plan.stores(),
                        store -> isOf.test(store.technology()),
                        (store, run) -> run.room().total());
            case "link_t_km_per_day" ->
                SystemCase.sum(
                        system.links(),
                        plan.links(),
                        link -> isOf.test(link.technology()),
                        (link, run) -> link.lengthKm() * run.size().total());
            default ->
                SystemCase.sum(
                        system.units(),
                        plan.units(),
                        unit -> isOf.test(unit.technology()),
                        (unit, run) -> switch (figure) {
                            case "production_t_per_day" -> SystemCase.total(run.size());
                            case "produced_t" -> year.time().yearly(run.rate());
                            default -> year.time().yearly(run.rate()) * deliveredShare(unit);
                        });
        };
    }

    private static double deliveredShare(Unit unit) {
        return unit.exchanges().stream()
                .filter(exchange -> exchange.carrier().name().equals("delivered"))
                .mapToDouble(Exchange::perRate)
                .sum();
    }
}
