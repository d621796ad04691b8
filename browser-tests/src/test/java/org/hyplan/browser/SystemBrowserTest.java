package org.hyplan.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.Assertions;
import org.hyplan.api.Study;
import org.hyplan.plan.folder.SweepFolder;
import org.hyplan.plan.folder.SweepPoint;
import org.hyplan.planner.SolveSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports of energy systems, roll-outs and sweeps, held against plans that are small enough to work out by hand. */
class SystemBrowserTest {
    private static final String IMAGE = "<img src=x onerror=alert(1)>";

    // By day the line brings 60 MW of the wind's 200, and gas makes the other 20. By night gas makes all 80.
    private static final String POWER = """
            version: 1
            time: {hours_per_step: 12}
            profiles: {breeze: [%s]}
            nodes:
              - {id: coast, name: "</script>"}
              - {id: town, name: "<img src=x onerror=alert(1)>", demand_mw: 80, demand_t_per_day: 1}
            units:
              - {id: wind, node: coast, makes: power, existing_mw: 200, availability_profile: breeze}
              - {id: gas, node: town, makes: power, existing_mw: 100, cost_per_mwh: 50}
              - {id: gift, node: town, makes: hydrogen, existing_t_per_day: 2}
            links:
              - {id: line, carries: power, from: coast, to: town, length_km: 100, existing_mw: 60}
            """.formatted(String.join(", ", Collections.nCopies(365, "1, 0")));

    // Trucks are cheapest for 2 t/day over 50 km, and a pipeline for 100.
    private static final String ROLLOUT = """
            version: 1
            rollout: {years: [2030, 2050]}
            demand_scale: {2030: 0.02, 2050: 1}
            time: {steps: 1, days_per_step: 364}
            plants: [{id: works, type: reformer, max_t_per_day: 300}]
            stations: [{id: depot, name: "<img src=x onerror=alert(1)>", demand_t_per_day: 100}]
            hubs: none
            roads: {links: [{from: works, to: depot, length_km: 50}]}
            corridors: {links: [{from: works, to: depot, length_km: 50}]}
            """;

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @TempDir
    Path folder;

    @Test
    void showsDispatchForTheYearAWeekAndANode() throws IOException {
        Page page = open(solved(POWER, folder.resolve("out")).resolve("report.html"));
        assertThat(page.locator(".key-figures .value").first()).hasText("21.9 million EUR a year");
        assertThat(page.locator(".headline")).not().containsText("/kg");
        assertThat(page.locator(".map-note")).containsText("A diagram");
        Locator means = rows(page, "Power: supply");
        assertThat(means.first().locator("th")).hasText(new String[] {"MW", "Demand", "Gas", "Wind", "Curtailed"});
        assertThat(cells(means, 1)).hasText(new String[] {"1 Jan", "80", "50", "30", "70"});

        assertThat(page.locator(".brief")).containsText("Nothing new is built.");
        Looks.assertAccessible(page);

        page.getByLabel("Week of the year").fill("5");
        Locator week = rows(page, "Power: supply");
        assertThat(week).hasCount(1 + 14);
        assertThat(cells(week, 1)).hasText(new String[] {"29 Jan, 00:00", "80", "20", "60", "140"});
        assertThat(cells(rows(page, "price of power"), 2)).hasText(new String[] {"29 Jan, 12:00", "50"});

        page.locator("[data-node=coast]").click();
        assertThat(page.locator(".details h2")).hasText("</script>");
        page.reload();
        assertThat(cells(rows(page, "Power: supply"), 1)).hasText(new String[] {"29 Jan, 00:00", "60", "−60", "140"});

        page.getByLabel("Node or link").selectOption("link:line");
        assertThat(page.locator(".details h2")).hasText("</script> – " + IMAGE);
        assertThat(page.locator(".details")).containsText("Mean use50%");
    }

    @Test
    void theYearSliderMovesAStationFromTrucksToAPipeline() throws IOException {
        Page page = open(solved(ROLLOUT, folder.resolve("out")).resolve("report.html"));
        assertThat(page.locator(".key-figures dt").first()).hasText("Levelised cost of hydrogen");
        assertThat(rows(page, "Investment by year").locator("th[scope=row]")).hasText(new String[] {"2030", "2050"});
        assertThat(page.locator(".remarks li")).hasText(IMAGE + ": Gas truck → Pipeline");
        page.locator("[data-site=depot]").click();
        assertThat(page.locator(".details")).containsText("through 50 km of pipe");

        assertThat(page.locator(".brief"))
                .containsText(
                        "The plan, by 2050. Take up to 101 t of reformed hydrogen a day from works. Serve 1 station by 50 km of new pipeline.");
        Looks.assertAccessible(page);

        page.getByLabel("Investment year").fill("0");
        assertThat(page.locator(".years strong")).hasText("2030–2049");
        assertThat(page.locator(".details")).containsText("through 1 truck route");
        page.reload();
        assertThat(page.locator(".details")).containsText("Demand728 t a year");
    }

    @Test
    void aSweepLeavesAGapForAFailedPoint() throws IOException {
        Path out = folder.resolve("sweep");
        try (SweepFolder sweep = SweepFolder.open(out)) {
            List<SweepPoint> points = new ArrayList<>();
            for (String price : List.of("50", "100")) {
                solved(POWER.replace("cost_per_mwh: 50", "cost_per_mwh: " + price), sweep.resolve("points/" + price));
                points.add(new SweepPoint(
                        List.of(price),
                        "points/" + price,
                        sweep.summary("points/" + price).orElseThrow(),
                        ""));
            }
            points.add(SweepPoint.pending(List.of("75")).failed(IMAGE));
            sweep.write(List.of("</script>"), points);
        }
        Page page = open(out.resolve("sweep.html"));
        assertThat(page.locator(".notice")).containsText("Of 3 points: 1 failed");
        assertThat(rows(page, "price of power").locator("td")).hasText(new String[] {"50", "–", "100"});
        assertThat(cells(rows(page, "Power mix"), 2)).hasText(new String[] {"100", "262,800", "438,000", "700,800"});
        assertThat(page.locator(".reason").last()).hasText("failed: " + IMAGE);
        page.getByRole(AriaRole.LINK).last().click();
        assertThat(page.locator(".key-figures .value").first()).hasText("43.8 million EUR a year");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pathways", "power-system"})
    void anExamplePrintsInPlainWordsAndItsAssetsAddUp(String example) throws IOException {
        Path out = solved(Path.of("../examples", example), folder.resolve("out"));
        Page page = open(out.resolve("report.html"));
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        JsonNode lastYear = summary.path("years").isArray() ? summary.at("/years/3") : summary;
        assertThat(page.locator(".assets tr").last().locator("td").last())
                .hasText(String.format(
                        Locale.ROOT, "%,.2f", lastYear.path("cost_per_year").asDouble() / 1e6));
        // The catalogue states a reformer per kg/h, and the planner has it per t/day.
        Assertions.assertThat(Looks.printed(page))
                .containsPattern("Reformer Investment 29,912 EUR/\\(kg/h\\) \\[\\d\\]");
    }

    /** Opens a chart's table. */
    private static Locator rows(Page page, String title) {
        Locator card = page.locator("section.card", new Page.LocatorOptions().setHasText(title));
        card.getByText("As a table").click();
        return card.locator("tr");
    }

    private static Locator cells(Locator rows, int row) {
        return rows.nth(row).locator("th, td");
    }

    private Page open(Path file) {
        return CHROMIUM.open(file.toUri().toString(), folder.toUri().toString());
    }

    private Path solved(String text, Path out) throws IOException {
        return solved(Files.writeString(folder.resolve("scenario.yaml"), text), out);
    }

    private Path solved(Path file, Path out) throws IOException {
        Study.read(file).solve(SolveSettings.DEFAULT.withGap(0)).write(out);
        return out;
    }
}
