package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.reader.DefinitionReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples and benchmarks that have nodes or a roll-out. */
class ShippedSystemsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hourly-chain", "power-system", "pathways"})
    void anExampleDrawsNoWarningAndSurvivesWriting(String name) {
        Reading loaded = SampleFiles.read(RoundTripTest.ROOT.resolve("examples/" + name));
        assertThat(loaded.warnings()).isEmpty();
        RoundTripTest.assertSurvivesWriting(loaded.definition(), folder.resolve("scenario.json"));
    }

    @Test
    void theYearsOfARolloutShareTheirNetworks() {
        Definition read = SampleFiles.read(RoundTripTest.ROOT.resolve("examples/po-valley-rollout"))
                .definition();
        Path snapshot = folder.resolve("scenario.json");
        RoundTripTest.assertSurvivesWriting(read, snapshot);
        for (Scenario scenario :
                List.of(read.scenario(), SampleFiles.read(snapshot).scenario())) {
            assertThat(scenario.years()).hasSize(3).allSatisfy(year -> {
                assertThat(year.roads()).isSameAs(scenario.roads());
                assertThat(year.corridors()).isSameAs(scenario.corridors());
            });
            assertThat(scenario.years().get(1).demandTPerYear()).isCloseTo(30_270 / 2.0, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"lombardy, rollout, 145000", "inner-mongolia, base, 68620"})
    void aBenchmarkIsReadAndSurvivesWriting(String region, String name, double lastDemandT) {
        Path data = RoundTripTest.ROOT.resolve("../shared/data/" + region);
        assumeTrue(Files.isDirectory(data), "The data is not there");
        Path file = RoundTripTest.ROOT.resolve("benchmarks/" + region + "/" + name + ".yaml");
        Scenario scenario = DefinitionReader.read(file, data, List.of()).scenario();
        assertThat(scenario.years().get(scenario.years().size() - 1).demandTPerYear())
                .isCloseTo(lastDemandT, within(1.0));
        RoundTripTest.assertSurvivesWriting(scenario, folder.resolve("scenario.json"));
    }
}
