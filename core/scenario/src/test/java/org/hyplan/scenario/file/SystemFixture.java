package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.assertj.core.data.Offset;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Sizing;
import org.junit.jupiter.api.BeforeEach;

/** A tiny valid energy system, which each test changes by overrides. */
abstract class SystemFixture extends ReaderFixture {
    static final Offset<Double> EXACT = within(1e-9);

    @BeforeEach
    @Override
    void writeBase() {
        write("scenario.yaml", """
                version: 1
                time: {days_per_step: [100, 265]}
                nodes:
                  - {id: A}
                  - {id: B, demand_t_per_day: 10}
                units:
                  - {id: grid, node: A, makes: power, price_per_mwh: 50}
                  - {id: maker, node: A, makes: hydrogen, kwh_per_kg: 48}
                links:
                  - {id: pipe, from: A, to: B, carries: hydrogen, existing_t_per_day: 20}
                """);
    }

    Unit unit(String id, String... overrides) {
        return read(overrides).system().units().stream()
                .filter(unit -> unit.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static Sizing sizing(Unit unit) {
        return Objects.requireNonNull(unit.sizing());
    }

    /** Overrides that are parted by semicolons. */
    static String[] each(String overrides) {
        return overrides.split("; ", -1);
    }
}
