package org.hyplan.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions.IsInViewportOptions;
import com.microsoft.playwright.options.BoundingBox;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Opens report.html from disk, and holds what it says against the scenario and the folder's tables. */
class ReportBrowserTest {
    private static final String IMAGE = "<img src=x onerror=alert(1)>";

    // Two chains that share nothing: a pipe from "works" through "mid" to "end", and trucks from "yard" to "far".
    private static final String SCENARIO = """
            version: 1
            name: "</title><!--<script>{{view}}$1"
            time: {days_per_step: [181, 184]}
            plants:
              - {id: works, name: "</script>", type: reformer, max_t_per_day: 20, lon: 9.0, lat: 45.0}
              - {id: yard, name: Yard, type: reformer, max_t_per_day: 20, lon: 9.0, lat: 45.3}
            stations:
              - {id: mid, name: "<img src=x onerror=alert(1)>", demand_t_per_day: [2, 6], lon: 9.3, lat: 45.0}
              - {id: end, name: "=1+1", demand_t_per_day: [1, 1], lon: 9.6, lat: 45.0}
              - {id: far, name: Far, demand_t_per_day: [1, 2], modes: gas_truck, lon: 9.6, lat: 45.3}
            hubs: none
            roads:
              links:
                - {from: yard, to: bend, length_km: 20}
                - {from: bend, to: far, length_km: 35}
              reduction: none
            corridors:
              links:
                - {from: mid, to: works, length_km: 25}
                - {from: mid, to: end, length_km: 30}
            """;

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @TempDir
    Path folder;

    @Test
    void aClickedStationShowsItsOwnPathAndCost() throws IOException {
        Page page = report(SCENARIO);
        double total = rows("costs_by_stage.csv").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("cost_per_kg")))
                .sum();
        assertThat(page.locator(".key-figures .value").first()).hasText(perKg(total));
        assertThat(page.locator(".chart canvas")).hasCount(9);

        site(page, "end").click();
        Map<String, String> end = rows("costs_by_station.csv").get(1);
        assertThat(page.locator(".price strong")).hasText(perKg(Double.parseDouble(end.get("cost_per_kg"))));
        assertThat(figure(page, "Transport")).hasText(perKg(Double.parseDouble(end.get("transport_per_year")) / 365e3));
        assertThat(page.locator(".details")).containsText("through 55 km of pipe");
        assertThat(page.locator(".suppliers li")).hasText(new String[] {"</script>"});
        assertThat(page.locator("[data-site]:not(.faded)")).hasCount(2);

        site(page, "mid").click();
        assertThat(page.locator(".details")).containsText("through 25 km of pipe");
        site(page, "far").click();
        assertThat(page.locator(".suppliers li")).hasText(new String[] {"Yard, 100% of deliveries"});

        // The road's junction has no coordinates, and is drawn halfway.
        clickBetween(page, "yard", "far");
        assertThat(figure(page, "One way")).hasText("55 km");
        clickBetween(page, "mid", "end");
        assertThat(figure(page, "Flow")).hasText("365 t a year");

        page.getByLabel("Gas truck stations").uncheck();
        assertThat(site(page, "far")).hasCount(0);
    }

    @Test
    void theKeyboardReachesSitesAndStepsAndTheAddressKeepsThem() throws IOException {
        Page page = report(SCENARIO);
        page.getByLabel("Find a site").pressSequentially("Far");
        page.getByLabel("Time of year").press("End");
        page.reload();
        assertThat(page.locator(".details h2")).hasText("Far");
        assertThat(figure(page, "Step 2, 1 Jul – 31 Dec")).hasText("2 t/day");
        page.getByLabel("Time of year").press("Escape");
        assertThat(page.locator(".details h2")).hasText("The plan");
    }

    @Test
    void namesStayText() throws IOException {
        Page page = report(SCENARIO);
        assertThat(page.locator("h1")).hasText("</title><!--<script>{{view}}$1");
        Map.of("mid", IMAGE, "works", "</script>", "end", "=1+1").forEach((id, name) -> {
            site(page, id).click();
            assertThat(page.locator(".details h2")).hasText(name);
            assertThat(page.locator(".leaflet-tooltip").last()).hasText(name);
        });
        assertThat(page.locator("img")).hasCount(0);
        assertThat(rows("costs_by_station.csv").stream().map(row -> row.get("name")))
                .containsExactly(IMAGE, "'=1+1", "Far");
    }

    @Test
    void aPlanWithoutCoordinatesIsADiagramWithoutAScale() throws IOException {
        Page page = report(SCENARIO.replaceAll(", lon: [^}]*", ""));
        assertThat(page.locator(".map-note")).containsText("A diagram, not a map");
        assertThat(page.locator(".leaflet-control-scale")).hasCount(0);
        site(page, "end").click();
        assertThat(page.locator(".details")).containsText("through 55 km of pipe");
    }

    @Test
    void anInfeasibleRunShowsWhoGoesShortAndNoCost() throws IOException {
        // In its second step of 184 days, "far" wants 2 t a day.
        Page page = report(SCENARIO, "plants.yard.max_t_per_day=1.5", "modes.gas_truck.conditioning.loss=0");
        assertThat(page.locator(".notice")).containsText("No plan meets all demand. 92 of");
        assertThat(page.locator(".key-figures")).hasCount(0);
        assertThat(page.locator("[data-site].ringed")).hasAttribute("data-site", "far");
        assertThat(figure(page, "Far")).hasText("92 t a year");
        Looks.assertAccessible(page);
    }

    @Test
    void opensWithWhatToBuildAndPrintsItsAssumptionsWithTheirSources() throws IOException {
        Page page = report(SCENARIO, "technology.driving.km_per_hour=55", "plants.yard.cost_per_kg=2.5");
        // 7 and 2 t a day, and the 0.5% that a compressor loses. Two trips of 3.5 hours need 1.27 trucks of 5.5 hours.
        assertThat(page.locator(".brief p").first())
                .hasText("The plan. Take up to 9.05 t of reformed hydrogen a day from </script> and Yard."
                        + " Serve 2 stations by 55 km of new pipeline and 1 station by 2 gas trucks.");
        assertThat(page.locator(".brief")).isInViewport(new IsInViewportOptions().setRatio(1));
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        assertThat(page.locator(".assets tr").last().locator("td:not(:empty)"))
                .hasText(Stream.of("investment", "cost_per_year")
                        .map(key -> String.format(
                                Locale.ROOT, "%.2f", summary.path(key).asDouble() / 1e6))
                        .toArray(String[]::new));
        Looks.assertAccessible(page);
        assertThat(Looks.printed(page))
                .containsSubsequence(
                        "How sure.",
                        "Gas truck routes",
                        "The assets",
                        "2 trucks on 1 route",
                        "Speed 55 km/h Changed from 50 km/h",
                        "Cost 1.9 to 2.5 EUR/kg Changed from 1.9 EUR/kg",
                        "Discount rate 8% [1]",
                        "Hydrogen Infrastructure Model",
                        "The limits",
                        "without pressure drop")
                .doesNotContain("Solar", "Store levels");
        assertThat(site(page, "far")).isVisible();
    }

    @Test
    void saysWhatTheBoundHoldsForOrThatThereIsNone() throws IOException {
        Page page = report(SCENARIO);
        Path file = folder.resolve("report.html");
        String written = Files.readString(file);
        Files.writeString(
                file, written.replaceFirst("\"bound_scope\":\".*?\"", "\"bound_scope\":\"One limit. Another.\""));
        page.reload();
        assertThat(page.locator(".brief")).containsText("One limit. Another.");
        assertThat(page.locator(".limits")).containsText("One limit. Another.");

        Files.writeString(file, written.replaceAll("\"(lower_bound_per_\\w+|gap)\":[-\\d.E]+", "\"$1\":null"));
        page.reload();
        assertThat(page.locator(".brief")).containsText("there is no lower bound: a far cheaper plan may exist");
        assertThat(page.locator(".key-figures").first()).containsText("Not proven");
    }

    @Test
    void chartsAndTheMapAreSavedAsPictures() throws Exception {
        Page page = report(SCENARIO);
        Document chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(saved(page, "SVG: Production by source"));
        assertThat(chart.getDocumentElement().getTextContent()).contains("Production by source", "t/day", "Demand");
        // The line of demand is the only one that is this wide.
        assertThat(XPathFactory.newInstance()
                        .newXPath()
                        .evaluate("//path[@stroke-width=2][not(contains(@d,'z'))]/@d", chart)
                        .split("L", -1))
                .hasSizeGreaterThan(4);

        Document map = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(saved(page, "SVG: </title>"));
        assertThat(map.getDocumentElement().getTextContent()).contains("</script>", "Far", "Gas truck routes", "km");
        BufferedImage image = ImageIO.read(saved(page, "PNG: </title>"));
        // The colours of pipelines, gas trucks and land.
        assertThat(IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .map(argb -> argb & 0xFFFFFF)
                        .distinct())
                .contains(0x0072B2, 0xD55E00, 0xFBFAF6);
    }

    @Test
    void aCrowdsNamesStayApartAndInsideTheMapOnAPhoneToo() throws IOException {
        // A grid of towns from the coast at Genoa to the Swiss border.
        String towns = IntStream.range(0, 150)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "{id: t%d, name: Town number %d, demand_t_per_year: %d, lon: %.2f, lat: %.2f}",
                        i,
                        i,
                        10 + i,
                        8 + i % 15 * 0.15,
                        44.5 + Math.floorDiv(i, 15) * 0.15))
                .collect(Collectors.joining(", "));
        String links = IntStream.range(0, 150)
                .mapToObj(i -> "{from: works, to: t" + i + ", length_km: 50}")
                .collect(Collectors.joining(", "));
        Page page = report("""
                version: 1
                time: {days_per_step: 365}
                modes: {pipeline: {enabled: false}, liquid_truck: {enabled: false}}
                plants: [{id: works, name: The works at the eastern edge, type: reformer, max_t_per_day: 99, lon: 10.2, lat: 45}]
                hubs: none
                stations: [%s]
                roads: {links: [%s]}
                """.formatted(towns, links));
        for (int width : List.of(1366, 390)) {
            page.setViewportSize(width, 768);
            page.reload();
            assertThat(page.locator(".map.coastal .name").first()).containsText("The works");
            Rectangle2D map = rectangle(page.locator(".map"));
            List<Rectangle2D> names = page.locator(".map .name text").all().stream()
                    .map(ReportBrowserTest::rectangle)
                    .toList();
            assertThat(names).hasSizeGreaterThan(4).allMatch(map::contains);
            assertThat(names)
                    .allMatch(name -> names.stream().filter(name::intersects).count() == 1);
            Looks.assertFitsItsWidth(page);
        }
        page.getByLabel("Find a site").pressSequentially("Town number 77");
        assertThat(figure(page, "Demand")).hasText("87 t a year");
    }

    private static Rectangle2D rectangle(Locator element) {
        BoundingBox box = element.boundingBox();
        return new Rectangle2D.Double(box.x, box.y, box.width, box.height);
    }

    private static File saved(Page page, String what) {
        return page.waitForDownload(() -> page.getByLabel("Save " + what).click())
                .path()
                .toFile();
    }

    private Page report(String scenario, String... overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), scenario);
        Scenario read = ScenarioReader.read(file, null, List.of(overrides)).scenario();
        Outcome outcome = new Planner(read, SolveSettings.DEFAULT).solve(progress -> {});
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            writer.write(read, outcome, new RunNotes("test", 0.01, 60, "fast", List.of(overrides), List.of(IMAGE), 0));
        }
        String address = folder.resolve("report.html").toUri().toString();
        return CHROMIUM.open(address, address);
    }

    private List<Map<String, String>> rows(String table) throws IOException {
        try (CSVParser parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(folder.resolve(table)))) {
            return parser.stream().map(row -> row.toMap()).toList();
        }
    }

    private static void clickBetween(Page page, String from, String to) {
        page.getByLabel("Find a site").press("Escape");
        site(page, from).scrollIntoViewIfNeeded();
        BoundingBox a = site(page, from).boundingBox();
        BoundingBox b = site(page, to).boundingBox();
        page.mouse().click((a.x + a.width / 2 + b.x + b.width / 2) / 2, a.y + a.height / 2);
    }

    private static Locator site(Page page, String id) {
        return page.locator("[data-site='" + id + "']");
    }

    private static Locator figure(Page page, String name) {
        return page.locator("//div[@class='details']//tr[th='" + name + "']/td");
    }

    private static String perKg(double cost) {
        return String.format(Locale.ROOT, "%.2f EUR/kg", cost);
    }
}
