package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A tiny valid scenario, which each test changes by overrides. Whatever is read must also survive writing. */
abstract class ReaderFixture {
    static final String BASE = """
            version: 1
            plants: [{id: P, type: reformer, max_t_per_day: 10}]
            stations: [{id: S, demand_t_per_year: 728}]
            hubs: none
            roads: {links: [{from: P, to: S, length_km: 50}]}
            corridors: {links: [{from: P, to: S, length_km: 40}]}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeBase() {
        write("scenario.yaml", BASE);
    }

    void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    LoadedScenario load(String... overrides) {
        return ScenarioReader.read(folder, null, List.of(overrides));
    }

    Scenario read(String... overrides) {
        Scenario scenario = load(overrides).scenario();
        RoundTripTest.assertSurvivesWriting(scenario, folder.resolve("written.json"));
        return scenario;
    }

    List<String> warnings(String... overrides) {
        return load(overrides).warnings().stream().map(Problem::toString).toList();
    }

    List<String> errors(String... overrides) {
        return assertThrows(InputException.class, () -> load(overrides)).problems().stream()
                .map(problem -> problem.toString()
                        .replace(folder.resolve("scenario.yaml").toString(), "scenario.yaml"))
                .toList();
    }

    /** The only error: a fault must not set off others. */
    String error(String... overrides) {
        List<String> errors = errors(overrides);
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }
}
