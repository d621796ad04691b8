package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hyplan.cli.Invocation.hyplan;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.hyplan.geo.Router;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up files in the shapes of real downloads. Each right.json has the cost of the same values in a plain file. */
class DownloadedFilesTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "comment-with-quotes",
                "dates-without-year",
                "empty-spring-hour",
                "filled-spring-hour",
                "first-hours-differ",
                "header-longer-than-rows",
                "metadata-above-header",
                "negative-at-night",
                "newest-first",
                "notes-below-data",
                "profile-in-kw",
                "quarter-hours",
                "short-iso-dates",
                "time-zones",
                "wrong-header-chosen",
                "list-valued-class",
                "oneway-in-other-tags",
                "sites-with-outline"
            })
    void givesTheRightCost(String name) throws Exception {
        Invocation solve = hyplan("solve", folder(name), "--gap", "1e-6", "--out", out);
        assertThat(solve.exitCode()).as(solve.err()).isZero();
        assertThat(cost(out.resolve("summary.json")))
                .isCloseTo(cost(folder(name).resolve("right.json")), withinPercentage(1e-4));
    }

    @Test
    void checkShowsWhatWasRead() throws Exception {
        assertThat(hyplan("check", folder("profile-in-kw")).out())
                .contains(
                        "load.csv, Load [kW]",
                        "2023-01-01 00:00 to 2023-01-15 00:00 (no zone stated)",
                        "as MW: mean 5, peak 10");
        assertThat(hyplan("check", folder("short-iso-dates")).err()).isEmpty();
    }

    @Test
    void aLostHourIsNamedAtItsRow() throws Exception {
        assertThat(hyplan("check", folder("lost-hour")).err()).contains("p.csv, row 5002:", "1 h");
    }

    @Test
    void aSiteJoinsTheRoadBesideItAndNotTheTunnelBeneath() throws Exception {
        // 39.4 km through the tunnel, 11.1 north, 23.6 west and 11.1 south.
        Scenario scenario = ScenarioReader.read(folder("tunnel")).scenario();
        assertThat(new Router(scenario.roads()).distanceKm("p", "s")).isCloseTo(85.2, within(0.2));
    }

    static Path folder(String name) throws URISyntaxException {
        return Path.of(
                DownloadedFilesTest.class.getResource("downloads/" + name).toURI());
    }

    private static double cost(Path json) throws IOException {
        return new ObjectMapper().readTree(json.toFile()).get("cost_per_year").asDouble();
    }
}
