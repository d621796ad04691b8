package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.cli.Invocation.hyplan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Energy systems and roll-outs, from a scenario file to a verified folder. */
class SystemCommandsTest {
    // In 2030 gas makes 50 MW. In 2031 it makes 80 MW, and the other 20 are rationed.
    private static final String SCENARIO = """
            version: 1
            discount_rate: 0
            rollout: {years: [2030, 2031], end_year: 2031}
            time: {steps: 1, days_per_step: 365}
            nodes: [{id: town, demand_mw: {2030: 50, 2031: 100}, rationing_per_mwh: 100, demand_t_per_day: 1}]
            units:
              - {id: gas, node: town, makes: power, existing_mw: 80, cost_per_mwh: 10}
              - {id: gift, node: town, makes: hydrogen, existing_t_per_day: 2}
            """;

    @TempDir
    Path folder;

    @Test
    void costsAreLevelisedAndNeverPerKg() throws IOException {
        Invocation run = solve();
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .contains(
                        "costs 14,454,000 EUR a year, levelised over 2030 to 2031",
                        "net present cost is 28,908,000 EUR",
                        "In 2030: 4,380,000 EUR a year",
                        "Rationed    175,200 MWh of power");
        Invocation verified = hyplan("verify", out());
        assertThat(verified.exitCode()).as(verified.out()).isZero();
        assertThat(run.out() + run.err() + verified.out()).doesNotContain("/kg");
    }

    @Test
    void aRollingHorizonThatEndsWithAPlanIsASuccess() throws IOException {
        assertThat(solve("--set", "rollout.foresight=1").exitCode()).isZero();
        assertThat(out().resolve("summary.json")).content().contains("\"unproven\"");
        assertThat(hyplan("verify", out()).exitCode()).isZero();
    }

    @Test
    void anEarlyShortageIsNotSetAgainstTheLastYearsDemand() throws IOException {
        Invocation run = solve("--set", "nodes.town.demand_t_per_day={2030: 3, 2031: 1}");
        assertThat(run.exitCode()).isEqualTo(ExitCode.INFEASIBLE);
        assertThat(run.out()).contains("365 t stay unmet in the first year", "2030");
        assertThat(out().resolve("shortfalls.csv"))
                .hasContent("year,step,days,station,name,demand_t_per_day,unmet_t_per_day\n2030,1,365,town,town,3,1\n");
        assertThat(summary().at("/shortage/year").asInt()).isEqualTo(2030);
    }

    @Test
    void aLateShortageHasItsYearUnderARollingHorizonToo() throws IOException {
        solve("--set", "nodes.town.demand_t_per_day={2030: 1, 2031: 5}", "--set", "rollout.foresight=1");
        assertThat(summary().at("/shortage/year").asInt()).isEqualTo(2031);
        assertThat(out().resolve("shortfalls.csv")).content().endsWith("\n2031,1,365,town,town,5,3\n");
    }

    @Test
    void theSummaryRecordsAStartAndRepresentativeDays() throws IOException {
        solve();
        assertThat(summary().at("/settings/start_from")).hasToString("false");
        assertThat(summary().at("/settings/representative_days")).hasToString("null");
        solve("--start-from", out());
        assertThat(summary().at("/settings/start_from")).hasToString("true");
        solve("--set", "time={steps: 365, days_per_step: 1}", "--representative-days", 3);
        assertThat(summary().at("/settings/representative_days")).hasToString("3");
    }

    @Test
    void theThreadsAreACount() throws IOException {
        assertThat(solve("--threads", -1).err()).contains("-1 threads");
        solve("--threads", 1);
        assertThat(summary().at("/status").asText()).isEqualTo("solved");
    }

    @Test
    void aCleanShareIsPricedPerPercentagePoint() throws IOException {
        Path scenario = Files.writeString(folder.resolve("clean.yaml"), """
                version: 1
                time: {steps: 1, days_per_step: 365}
                nodes: [{id: town, demand_t_per_day: 1}]
                units:
                  - {id: grey, node: town, makes: hydrogen, existing_t_per_day: 2, cost_per_kg: 2}
                  - {id: green, node: town, makes: hydrogen, existing_t_per_day: 2, cost_per_kg: 5, clean: true}
                policy: {min_clean_share: 0.2}
                """);
        hyplan("solve", scenario, "--out", out());
        // From 20% to 21%, 3,650 kg turn green, at 3 more each.
        JsonNode policy = summary().at("/binding_policies/0");
        assertThat(policy.path("marginal_cost_per_year").asDouble()).isCloseTo(10_950, within(1e-3));
        assertThat(policy.path("per_unit").asText()).isEqualTo("percentage point");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plan.json | [ 50.0 ] | [ 49.0 ] | In 2030: Balance of power at node town",
                "summary.json | 2.8908E7 | 2.8E7 | net_present_cost",
                "system_dispatch.csv | 365,80 | 365,81 | system_dispatch.csv, row 3, gas:mw",
                "prices.csv | 365,100 | 365,10 | prices.csv, row 3",
                "costs_by_year.csv | 4380000 | 4380001 | costs_by_year.csv, row 2"
            })
    void verifyFindsAnEditedFile(String name, String old, String edited, String words) throws IOException {
        solve();
        Files.writeString(
                out().resolve(name), Files.readString(out().resolve(name)).replace(old, edited));
        Invocation run = hyplan("verify", out());
        assertThat(run.exitCode()).isEqualTo(ExitCode.NOT_VERIFIED);
        assertThat(run.out()).contains(words);
    }

    private Invocation solve(Object... options) throws IOException {
        Path scenario = Files.writeString(folder.resolve("scenario.yaml"), SCENARIO);
        return hyplan(Stream.concat(Stream.of("solve", scenario, "--out", out()), Stream.of(options))
                .toArray());
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(out().resolve("summary.json").toFile());
    }

    private Path out() {
        return folder.resolve("out");
    }
}
