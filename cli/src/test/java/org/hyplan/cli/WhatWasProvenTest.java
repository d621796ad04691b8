package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyplan.cli.Invocation.hyplan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run's last lines and its summary claim no more than was searched. */
class WhatWasProvenTest {
    private static final Path CASES =
            Path.of(System.getProperty("hyplan.root"), "core/planner/src/test/resources/proofs");
    private static final Path TREE = CASES.resolve("tree-scope/scenario.yaml");
    private static final String ONLY_A_TREE = "Only a spanning tree of the corridors was searched";

    @TempDir
    Path folder;

    @Test
    void aBoundOnASpanningTreeSaysSoEvenFromItsSnapshot() throws IOException {
        assertThat(hyplan("solve", TREE, "--out", folder.resolve("first"), "--gap", "0")
                        .out())
                .contains("No plan on the spanning tree that was searched costs less than 2.6320", ONLY_A_TREE);

        hyplan("solve", folder.resolve("first/scenario-snapshot.json"), "--out", folder);
        assertThat(read("summary.json").path("bound_scope").asText()).contains(ONLY_A_TREE);
        assertThat(folder.resolve("report.html")).content().contains(ONLY_A_TREE);
    }

    @Test
    void aBoundOnAllLinksDoesNot() {
        assertThat(hyplan("solve", TREE, "--out", folder, "--gap", "0", "--set", "corridors.reduction=full")
                        .out())
                .contains("No plan on this scenario's networks costs less than 2.4249")
                .doesNotContain("tree");
    }

    @Test
    void aRollingHorizonSaysThatItHasNoBound() throws IOException {
        Invocation run = hyplan(
                "solve",
                TREE,
                "--out",
                folder,
                "--set",
                "rollout={years: [2030, 2040], foresight: 1}",
                "--set",
                "time={days_per_step: 365}");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("There is no lower bound", ONLY_A_TREE);
        assertThat(read("summary.json").path("bound_scope").asText()).startsWith("There is no lower bound");
    }

    @ParameterizedTest
    @CsvSource({"fast, 1", "plain, 2"})
    void thePlainFormulationGetsChainsUnmerged(String formulation, int links) throws IOException {
        hyplan(
                "solve",
                CASES.resolve("chain-build-limit/default-reduction.yaml"),
                "--out",
                folder,
                "--set",
                "policy={}",
                "--formulation",
                formulation);

        assertThat(read("scenario-snapshot.json").at("/corridors/links")).hasSize(links);
    }

    @Test
    void verifyNamesTheFilesThatItDoesNotCheck() {
        hyplan("solve", TREE, "--out", folder);

        assertThat(hyplan("verify", folder).out().lines().filter(line -> line.startsWith("Not checked")))
                .singleElement()
                .asString()
                .contains("plan.gpkg", "report.html")
                .doesNotContain(".csv", "json");
    }

    private JsonNode read(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }
}
