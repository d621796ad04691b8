package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Sizing.Tier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The authors' tables load as they are. Expected values are from the paper's Appendix B. */
class TexasTest {
    private static final Path DATA = RoundTripTest.ROOT.resolve("../shared/data/texas");

    private static Scenario read(String... overrides) {
        assumeTrue(Files.isDirectory(DATA), "The Texas data is not there");
        return ScenarioReader.read(RoundTripTest.ROOT.resolve("benchmarks/texas/base.yaml"), DATA, List.of(overrides))
                .scenario();
    }

    @Test
    void theWholeYearIsReadAndItsSnapshotStaysSmall(@TempDir Path folder) throws IOException {
        Scenario texas = read();
        assertThat(texas.time().steps()).isEqualTo(8760);
        assertThat(texas.system().nodes()).hasSize(13);
        assertThat(texas.system().stores()).hasSize(26);
        assertThat(texas.demandTPerYear()).isCloseTo(680_000, withinPercentage(0.5));
        assertThat(texas.system().links())
                .filteredOn(link -> link.carrier().isPower())
                .hasSize(22)
                .allSatisfy(line ->
                        assertThat(line.sizing().tiers()).extracting(Tier::max).containsExactly(5000.0, 5000.0));
        Path snapshot = folder.resolve("scenario.json");
        RoundTripTest.assertSurvivesWriting(texas, snapshot);
        assertThat(Files.size(snapshot)).isLessThan(6_000_000);
    }

    @Test
    void sampledDaysStandForTheYear(@TempDir Path folder) {
        Scenario texas = read("time.sample_days=[15, 105, 195, 285]");
        assertThat(texas.time().steps()).isEqualTo(96);
        assertThat(texas.time().repeats()).isEqualTo(8760.0 / 96);
        RoundTripTest.assertSurvivesWriting(texas, folder.resolve("scenario.json"));
    }
}
