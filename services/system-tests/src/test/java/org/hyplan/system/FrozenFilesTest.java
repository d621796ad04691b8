package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.events.NetworkFile;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Status;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.hyplan.scenario.file.StoredNetwork;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The files of every release still mean what they meant. */
class FrozenFilesTest {
    static Stream<Arguments> cases() throws IOException {
        return Release.all().stream()
                .flatMap(release -> Release.CASES.stream().map(name -> Arguments.of(release, name)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aPlanFolderVerifies(Release release, String name) throws IOException {
        assertThat(PlanFolder.read(release.plan(name)).faults()).isEmpty();
    }

    /** The snapshot holds every default and catalogue figure of its release. */
    @ParameterizedTest
    @MethodSource("cases")
    void aScenarioIsReadAsItsSnapshotSays(Release release, String name) {
        assertThat(ScenarioReader.read(release.scenario(name)).scenario()).isEqualTo(snapshot(release, name));
    }

    @ParameterizedTest
    @MethodSource("org.hyplan.system.Release#all")
    void aStoredNetworkGivesTheSameScenario(Release release) throws IOException {
        StoredNetwork stored = new StoredNetwork("lines", NetworkFile.read(release.file(Release.NETWORK)), List.of());
        assertThat(ScenarioReader.readUpload(
                                release.scenario("delivery"),
                                "scenario.yaml",
                                List.of(),
                                Map.of("roads", stored, "corridors", stored))
                        .scenario())
                .isEqualTo(snapshot(release, "delivery"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aNewSolveCostsTheSameAndItsSummaryHasTheOldKeys(Release release, String name, @TempDir Path folder)
            throws IOException {
        ObjectNode old = (ObjectNode) summary(release.plan(name));
        double gap = old.at("/settings/gap").asDouble();
        Scenario scenario = snapshot(release, name);
        Outcome outcome = new Planner(scenario, SolveSettings.DEFAULT.withGap(gap)).solve(progress -> {});
        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertThat(outcome.last().costPerYear())
                .isCloseTo(old.path("cost_per_year").asDouble(), withinPercentage(101 * gap));

        // The old plan, as another that is as good may leave other keys empty.
        Outcome again = new Outcome(
                Status.SOLVED,
                PlanFolder.read(release.plan(name)).plan(),
                null,
                List.of(new Progress(
                        0,
                        old.path("cost_per_year").asDouble(),
                        old.path("lower_bound_per_year").asDouble())),
                outcome.secondsByPhase(),
                outcome.searchState());
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            writer.write(
                    scenario,
                    again,
                    new RunNotes("", gap, Double.POSITIVE_INFINITY, "fast", List.of(), List.of("a doubt"), 0));
        }
        Release.assertNoneLost("summary.json", JsonFacts.keys(old.without("run_id")), JsonFacts.keys(summary(folder)));
        Release.assertNoneLost(
                "plan.json",
                JsonFacts.values(json(release.plan(name), "plan.json")),
                JsonFacts.values(json(folder, "plan.json")));
        assertThat(Files.readAllLines(folder.resolve("hyplan-files.txt")))
                .containsAll(Files.readAllLines(release.plan(name).resolve("hyplan-files.txt")));
    }

    private static Scenario snapshot(Release release, String name) {
        return ScenarioReader.read(release.plan(name).resolve("scenario-snapshot.json"))
                .scenario();
    }

    private static JsonNode summary(Path plan) throws IOException {
        return json(plan, "summary.json");
    }

    private static JsonNode json(Path plan, String name) throws IOException {
        return Api.JSON.readTree(plan.resolve(name).toFile());
    }
}
