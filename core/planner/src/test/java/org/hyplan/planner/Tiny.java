package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.api.Study;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Status;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.adapter.FirstRelease;

/**
 * Scenarios small enough to cost by hand. Everything is free and lossless unless a test prices it, and every asset lasts
 * one year at no interest, so its yearly cost is its investment. The year is two steps of 180 days.
 */
final class Tiny {
    private static final String BASE = """
            version: 1
            discount_rate: 0
            time: {steps: 2, days_per_step: 180}
            technology:
              grid: {buy_per_mwh: 0, sell_per_mwh: 0, co2_t_per_mwh: 0}
              solar: {lcoe_per_mwh: 0}
              electrolyser: {capex_per_kw: 0, kwh_per_kg: 48, LIFE}
              reformer: {cost_per_kg: 0, co2_kg_per_kg: 0}
              tractor: {capex: 0, LIFE}
              driving: {km_per_hour: 50, driver_per_hour: 0, cost_per_km: 0, hours_per_day: 10}
            modes:
              pipeline:
                SITES
                pipe: {capex_per_km: 0, capex_per_km_per_m2: 0, t_per_day_per_m2: 1000, LIFE}
                hub_compressor: {capex_per_kg_per_day: 0, kwh_per_kg: 0, LIFE}
              gas_truck:
                SITES
                truck: {payload_t: 1, trailer_capex_per_kg: 0, handling_hours: 1, LIFE}
              liquid_truck:
                SITES
                truck: {payload_t: 4, trailer_capex_per_kg: 0, handling_hours: 1, LIFE}
            hubs: none
            plants: [{id: p, type: reformer, max_t_per_day: 100}]
            stations: [{id: s, demand_t_per_day: [2, 6]}]
            roads: {links: [{from: p, to: s, length_km: 50}]}
            corridors: {reduction: full, links: [{from: p, to: s, length_km: 40}]}
            """.replace("SITES", """
                    conditioning: {capex_if_built: 0, capex_per_kg_per_day: 0, min_t_per_day: 0, kwh_per_kg: 0, loss: 0, LIFE}
                        storage: {capex_per_kg: 0, loss_per_day: 0, LIFE}
                        station: {capex_per_peak_kg_per_day: 0, kwh_per_kg: 0, LIFE}""").replace("LIFE", "life_years: 1, om_share: 0");

    private final List<String> overrides = new ArrayList<>();

    /** With only these modes switched on. */
    static Tiny by(String... modes) {
        Tiny tiny = new Tiny();
        Stream.of("pipeline", "gas_truck", "liquid_truck")
                .filter(mode -> !List.of(modes).contains(mode))
                .forEach(mode -> tiny.set("modes." + mode + ".enabled=false"));
        return tiny;
    }

    Tiny set(String... keysAndValues) {
        overrides.addAll(List.of(keysAndValues));
        return this;
    }

    Scenario scenario() {
        return FirstRelease.scenario(study().reading().definition());
    }

    Study study() {
        try {
            Path file = Files.writeString(Files.createTempFile("tiny", ".yaml"), BASE);
            try {
                return Study.read(file, null, overrides);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Outcome solve(Method method) {
        return study().solve(SolveSettings.DEFAULT.withGap(0).withMethod(method))
                .outcome();
    }

    /** Both methods must prove this optimum. Returns the fast one's plan. */
    Plan costs(double perYear) {
        Outcome outcome = null;
        for (Method method : List.of(Method.PLAIN, Method.FAST)) {
            outcome = solve(method);
            assertThat(outcome.status()).as("%s", method).isEqualTo(Status.SOLVED);
            assertThat(outcome.last().costPerYear())
                    .as("%s", method)
                    .isCloseTo(perYear, within(1e-6 * Math.abs(perYear)));
        }
        return outcome.plan();
    }
}
