package org.hyplan.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hyplan.api.Study;
import org.hyplan.input.ZipArchive;
import org.hyplan.plan.Outcome;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.definition.Parameters;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The app as a user meets it, against the packaged services. */
class AppIT {
    private static final Path EXAMPLE = Served.ROOT.resolve("examples/po-valley");
    private static final String PYTHON = "/usr/bin/python3";
    private static final String IMAGE = "<img src=x onerror=alert(1)>";
    private static final String PLANTS = """
            id,name,type,lon,lat,max_t_per_day,cost_per_kg,co2_kg_per_kg
            works,</script>,reformer,9.11,45.14,20,2,10
            """;
    private static final String STATIONS = """
            id,name,lon,lat,demand_t_per_year
            west,<img src=x onerror=alert(1)>,8.6302,45.4311,300
            east,=1+1,10.03,45.14,500
            """;

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @TempDir
    static Path folder;

    private static Served served;
    private Page page;

    /** Not before all: without Chromium the tests are skipped, and need no server. */
    @BeforeEach
    void startTheServerOnce() throws IOException, InterruptedException {
        if (served == null) {
            served = new Served(folder);
        }
        served.awaitReady();
    }

    @AfterAll
    static void stopTheServer() throws InterruptedException {
        if (served != null) {
            served.stop();
        }
    }

    @Test
    void goesFromUploadToAClickedStationAndAComparison() throws IOException {
        signIn("#/networks", served.plannerToken);
        field("Lines").setInputFiles(roads("shp", "shx", "dbf", "prj"));
        field("Name").fill(IMAGE);
        press("Upload");
        assertThat(page.getByLabel("Spanning tree")).isChecked();
        assertThat(page.locator("h1")).hasText(IMAGE);
        link("Use as roads").click();

        drop(
                Files.writeString(folder.resolve("plants.csv"), PLANTS),
                Files.writeString(folder.resolve("stations.csv"), STATIONS));
        field("Liquid truck").selectOption("false");
        start("[free] </script>");
        page.locator("[data-site=west]").click();
        assertThat(page.locator(".details h2")).hasText(IMAGE);
        assertThat(page.locator(".suppliers button")).hasText("</script>");
        // 2 a kg, of which the catalogue's compressor and its station each lose 0.5%.
        assertThat(page.locator(".details tr", containing("Production"))).containsText("2.02 EUR/kg");

        page.locator(".menu summary").click();
        Path table = page.waitForDownload(() -> press("costs_by_station.csv")).path();
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(table))) {
            CSVRecord[] rows = parser.stream().toArray(CSVRecord[]::new);
            assertThat(Stream.of(rows).map(row -> row.get("name"))).containsExactly(IMAGE, "'=1+1");
            assertThat(page.locator(".price strong"))
                    .hasText(String.format(Locale.ROOT, "%.2f EUR/kg", Double.parseDouble(rows[0].get("cost_per_kg"))));
        }
        assertThat(page.waitForDownload(() -> press("GeoJSON")).path())
                .content()
                .contains("FeatureCollection");

        link("Change and run again").click();
        field("Carbon price, EUR/t CO₂").fill("100");
        field("Tags").fill("CO₂ & tax, " + IMAGE);
        start("Taxed");
        assertThat(page.locator(".byline")).containsText("by shared-token");
        assertThat(page.locator("[data-site=east]")).isVisible();
        link("CO₂ & tax").click();
        assertThat(page.locator(".runs tbody th")).hasText(new String[] {"TaxedCO₂ & tax" + IMAGE});
        type("Owner", "somebody");
        assertThat(page.locator(".state h2")).hasText("No run matches");
        link("Show all").click();
        assertThat(field("Owner")).isEmpty();
        type("Name contains", "[FREE");
        assertThat(page.locator(".runs tbody th")).hasText(new String[] {"[free] </script>"});
        Looks.assertAccessible(page);

        link("Runs").click();
        page.getByLabel("Compare [free] </script>").check();
        page.getByLabel("Compare Taxed").check();
        press("Compare two runs");
        // 10 kg of CO2 at 0.1 is 1.01 a kg delivered, and the compressor's and station's power adds a little.
        assertThat(page.locator(".notice"))
                .containsText(Pattern.compile("B costs 1\\.0\\d\\d EUR/kg more than A. That is proven: no plan for B"));
        page.reload();
        page.locator("[data-site=east]").first().click();
        assertThat(page.locator(".details h2")).hasText(new String[] {"=1+1", "=1+1"});
        assertThat(page.locator("img")).hasCount(0);
        Looks.assertAccessible(page);

        link("B: Taxed").click();
        link("Change and run again").click();
        field("Investment years").fill("2030, 2040");
        field("Demand in 2030, %").fill("50");
        start("Growing");
        assertThat(page.locator(".by-year")).containsText("400 t800 t");
        link("Runs").click();
        page.getByLabel("Compare Taxed").check();
        page.getByLabel("Compare Growing").check();
        press("Compare two runs");
        assertThat(page.locator(".notice")).containsText("They cover different years");
        field("Year of the maps and the sizes").selectOption("2030");
        assertThat(page.locator("section", containing("The chosen year")).locator("tr", rowOf("Demand a year")))
                .hasText("Demand a year800 t400 t−400 t");
    }

    @Test
    void setsARuleAndAsksWhatThePlanEarns() throws IOException {
        signIn("#/new", served.plannerToken);
        drop(Files.writeString(Files.createDirectories(folder.resolve("windy")).resolve("scenario.yaml"), """
                version: 2
                time: {hours_per_step: 1, steps: 2, repeats: 4380}
                nodes: [{id: coast, demand_t_per_day: 24}]
                units:
                  - {node: coast, type: wind, availability: [0.7, 0]}
                  - {node: coast, type: electrolyser}
                  - {id: purchase, node: coast, makes: power, price_per_mwh: 30, co2_t_per_mwh: 0.4}
                stores: [{node: coast, type: tank}]
                """));
        page.locator("summary", containing("Clean hydrogen")).click();
        field("Rule").selectOption("rfnbo");
        field("Year of the plan").fill("2030");
        start("Windy");
        assertThat(page.locator(".clean"))
                .containsText(
                        "at most 3.384 kg of CO₂ per kg. Power counts as matched where renewables deliver it in the same hour");
        String cost = page.locator(".headline .value").first().textContent();
        assertThat(page.locator(".finance .value").first()).hasText(cost);

        link("Finance").click();
        field("Price of hydrogen, EUR/kg").fill("0.1");
        field("Debt, %").fill("50");
        press("Work it out");
        assertThat(page.locator(".field", containing("Interest, %"))).containsText("This value is missing");
        CHROMIUM.expectRefusal(422);
        field("Interest, %").fill("5");
        field("Assets at the end").selectOption("false");
        press("Work it out");
        assertThat(page.locator(".finance .key-figures")).containsText("No rate makes the net present value 0");
        page.reload();
        assertThat(page.locator(".finance .key-figures")).containsText("Not in 20 years");
        assertThat(page.waitForDownload(() -> press("Download the workbook")).path())
                .isNotEmptyFile();
        Looks.assertAccessible(page);
    }

    @Test
    void plansOneDesignForTheFuturesInTheForm() throws IOException {
        signIn("#/new", served.plannerToken);
        drop(Files.writeString(
                Files.createDirectories(folder.resolve("uncertain")).resolve("scenario.yaml"), """
                version: 2
                time: {steps: 1, days_per_step: 365}
                plants: [{id: works, type: import, max_t_per_day: 15, cost_per_kg: 2, lon: 9, lat: 45}]
                stations: [{id: depot, demand_t_per_day: 10, lon: 9.2, lat: 45}]
                pathways: [gas_truck]
                hubs: none
                roads: {links: [{from: works, to: depot, length_km: 20}]}
                """));
        String[][] futures = {{"2019", "60", "200"}, {"very low", "30", "50"}};
        for (String[] future : futures) {
            press("Add a future");
            field("Name of the future").last().fill(future[0]);
            field("Probability, %").last().fill(future[1]);
            field("Demand, % of that given").last().fill(future[2]);
        }
        field("Price of a shortfall, per kg").fill("9");
        press("Start the run");
        assertThat(page.locator(".future .error li")).hasText("The probabilities sum to 90%, not 100%.");
        Looks.assertAccessible(page);
        field("Probability, %").last().fill("40");
        start("Uncertain");
        assertThat(page.locator(".key-figures dt").first()).hasText("Expected cost of hydrogen");
        assertThat(page.locator(".by-future tbody tr")).containsText(new String[] {"201960%7,300", "very low40%1,825"});
        assertThat(page.locator(".brief")).containsText("Knowing the future before building would save");
        field("Future").selectOption("2019");
        page.locator("[data-site=depot]").click();
        assertThat(page.locator(".details")).containsText("Demand7,300 t a year");
        Looks.assertAccessible(page);

        String run = served.address + "api/v1/runs/" + page.url().replaceAll(".*runs/|\\?.*", "");
        Function<String, String> answer = path -> page.request()
                .get(run + path, RequestOptions.create().setHeader("Authorization", "Bearer " + served.plannerToken))
                .text();
        assertThat(answer.apply("/stations?future=2019")).contains("\"demand_t_per_year\":7300");
        assertThat(answer.apply("/routes?future=very%20low&step=1"))
                .contains("\"t_per_day\":5.0")
                .doesNotContain("2019\"");
        assertThat(answer.apply("/costs?future=2019"))
                .contains("\"future\":\"2019\"", "rationing")
                .doesNotContain("very low");
        assertThat(answer.apply("/costs?future=high")).contains("Give one of 2019, very low.");

        link("Change and run again").click();
        field("Weight on the worst, %").fill("50");
        field("Carbon price, EUR/t CO₂").fill("100");
        start("Careful");
        assertThat(page.locator(".key-figures dt").first()).hasText("Risk-weighted cost of hydrogen");
    }

    @Test
    void goesFromRawShapefilesAndASolarDownloadToAPrintedReport() throws IOException {
        signIn("#/new", served.plannerToken);
        drop(Stream.of(
                        Stream.of(roads("shp", "shx", "dbf", "prj")),
                        Stream.of(Downloads.towns(folder)),
                        Stream.of(Downloads.solarYear(folder)))
                .flatMap(files -> files)
                .toArray(Path[]::new));
        Locator towns = source("towns.shp");
        assertThat(errorsOf(towns, "Demand")).containsText("row 4 has “-999”");
        towns.getByLabel("Leave out rows").check();
        type("Total demand, t a year", "1000");
        assertThat(towns.locator("tr", rowOf("Novara"))).hasText("Novara8.62045.450100 t a year");
        // Six hours of 0.5 and two of 0.3 in each day.
        assertThat(source("ninja-pv.csv")).containsText("a mean of 0.15 and a peak of 0.5");

        press("Add a plant");
        clickMap(0.4, 0.5);
        type("Name of the site", "Sunfield");
        press("Move");
        String before = field("Longitude of the site").inputValue();
        clickMap(0.3, 0.45);
        assertThat(field("Longitude of the site")).not().hasValue(before);
        press("Add a plant");
        clickMap(0.45, 0.5);
        type("Name of the site", "Works");
        field("Type of plant").selectOption("reformer_ccs");
        type("Most output, t/day", "5");
        field("Find a site").selectOption(new SelectOption().setLabel("Cremona"));
        press("Delete");
        assertThat(towns).containsText("2 demand sites from 4 rows, with 1,000 t a year in all");
        Looks.assertAccessible(page);
        field("Liquid truck").selectOption("false");
        start("Two towns");
        assertThat(page.locator(".brief"))
                .containsText(Pattern.compile("reformed hydrogen a day from Works\\. Serve 2 stations"));

        page.getByLabel("Find a site").focus();
        page.getByLabel("Find a site").selectOption(new SelectOption().setLabel("Works"));
        press("Ban this plant");
        link("Run again with 1 change").click();
        start("Without the works");
        assertThat(page.locator(".brief")).containsText("electrolysers at Sunfield. Serve 2 stations");
        assertThat(Looks.printed(page))
                .containsSubsequence(
                        "Without the works", "How sure.", "Novara", "The assets", "Works: banned", "The limits")
                .doesNotContain("Sign out", "Download", "scenario.yaml");

        page.locator(".menu summary").click();
        Path zip = page.waitForDownload(() -> press("Scenario, as a folder")).path();
        Path unzipped = Files.createDirectory(folder.resolve("unzipped"));
        ZipArchive.unpack(zip, "scenario.zip", unzipped, ZipArchive.Limits.DEFAULT);
        Outcome again = Study.read(unzipped).solve(SolveSettings.DEFAULT).outcome();
        assertThat(page.locator(".assets tr").last().locator("td").last())
                .hasText(String.format(Locale.ROOT, "%.2f", again.last().costPerYear() / 1e6));
    }

    @Test
    void explainsAPlanAndCancelsItsAlternatives() throws IOException {
        signIn("#/new", served.plannerToken);
        drop(Files.writeString(folder.resolve("scenario.yaml"), """
                version: 1
                plants:
                  - {id: near, name: Near, type: reformer, max_t_per_day: 20, cost_per_kg: 2, lon: 9, lat: 45}
                  - {id: far, name: Far, type: reformer, max_t_per_day: 20, cost_per_kg: 2.01, lon: 9.2, lat: 45}
                stations: [{id: town, name: "%s", demand_t_per_year: 700, lon: 9.1, lat: 45.3}]
                modes: {pipeline: {enabled: false}}
                hubs: none
                roads: {links: [{from: near, to: town, length_km: 50}, {from: far, to: town, length_km: 50}]}
                """.formatted(IMAGE)));
        start("Twins");

        link("Analyse").click();
        field("Other changes").fill("carbon_price=5");
        press("Start the stress test");
        assertThat(page.locator(".submit .error").last()).containsText("carbon_price_per_t");
        CHROMIUM.expectRefusal(422);
        Looks.assertAccessible(page);
        press("Explain the plan");
        assertThat(page.getByText("Solves ended")).isVisible();
        assertThat(page.locator("tr", containing("Gas truck")).first()).containsText("Proven to save");
        page.locator("a[href*='plan=solves/']").first().click();
        assertThat(page.locator(".brief")).containsText("liquid truck");
        link("Back to the analysis").click();
        link("Stations on the map").click();
        page.locator("[data-site=town]").click();
        assertThat(page.locator(".other-modes")).containsText("Liquid truck");

        link("this run").click();
        assertThat(page.locator(".analyses")).hasText("Twins: explanation Finished");
        link("Analyse").click();
        press("Find alternatives");
        // They take eighteen solves.
        assertThat(page.locator(".key-figures")).containsText(Pattern.compile("\\d of \\d"));
        press("Cancel the run");
        assertThat(page.getByText("This is what it had found.")).isVisible();
        assertThat(page.locator("section", containing("main assets")).last()).containsText("Near");
        Looks.assertAccessible(page);
        assertThat(page.locator("img")).hasCount(0);
    }

    @Test
    void pipesFollowGasPipelinesAndAvoidADrawnArea() throws IOException {
        signIn("#/new", served.plannerToken);
        drop(
                layer("gas.geojson", "LineString", "[[9, 45], [9.2, 45]]"),
                layer("lakes.geojson", "Polygon", "[[[9.1, 44.99], [9.15, 44.99], [9.15, 45.01], [9.1, 44.99]]]"),
                Files.writeString(
                        folder.resolve("plants.csv"),
                        "name,type,lon,lat,max_t_per_day,cost_per_kg\nPort,import,9,45,50,3\n"),
                Files.writeString(
                        folder.resolve("works.csv"),
                        "name,kind,lon,lat,demand_t_per_day\nMill,industry,9.2,45,9\nKiln,industry,10,45,9\n"));
        assertThat(source("lakes.geojson")).containsText("1 polygon.");
        assertThat(source("works.csv")).containsText("2 demand sites");
        Locator gas = source("gas.geojson");
        assertThat(gas).containsText("15.8 km of lines");
        gas.getByLabel("Column of diameters").selectOption("dn");
        gas.getByLabel("Diameters are in").selectOption("inch");
        gas.getByLabel("Cost of converting").fill("20000");
        gas.getByLabel("Farthest site").fill("1");
        type("Pipes across country, up to km", "150");

        drawArea(0.55, 0.45, 0.65, 0.55, 0.65, 0.45, 0.55, 0.55);
        press("Start the run");
        assertThat(errorsOf("Cost factor in Area 1")).containsText("crosses itself");
        assertThat(errorsOf(gas, "Diameters are in")).containsText("record 1, dn: 300 inch is no pipeline's diameter");
        CHROMIUM.expectRefusal(422);
        press("Remove Area 1");
        gas.getByLabel("Diameters are in").selectOption("mm");
        drawArea(0.55, 0.3, 0.65, 0.3, 0.65, 0.7, 0.55, 0.7);
        Looks.assertAccessible(page);
        start("Around");

        // The straight line from the mill to the kiln has 63 km.
        assertThat(page.locator(".brief"))
                .containsText(
                        Pattern.compile("by (6[7-9]|[78]\\d)(\\.\\d)? km of new and 15.8 km of converted pipeline"));
    }

    @Test
    void everyTypeOfPlantAndIndustryReachTheScenario() throws IOException {
        signIn("#/new", served.plannerToken);
        drop(roads("shp", "shx", "dbf", "prj"));
        drop(
                Downloads.solarYear(folder),
                hours("wind.csv", "wind", 0.2, 0.6),
                hours("prices.csv", "Price [EUR/MWh]", -10, 110));
        assertThat(source("wind.csv")).containsText("a mean of 0.4 and a peak of 0.6");
        assertThat(source("prices.csv")).containsText("a mean of 50 and a peak of 110");
        assertThat(source("roads.shp")).containsText("km of lines");
        press("Add a demand site");
        clickMap(0.5, 0.5);
        type("Name of the site", "Mill");
        field("Kind of demand").selectOption("industry");
        List<String> types = List.of("wind", "solar_wind", "electrolyser", "import");
        for (String plant : types) {
            press("Add a plant");
            clickMap(0.3 + 0.04 * types.indexOf(plant), 0.4);
            type("Name of the site", plant);
            field("Type of plant").selectOption(plant);
        }
        type("Most output, t/day", "7");
        press("Download as a folder");
        assertThat(errorsOf("Price, per kg")).hasText("Give a number.");
        type("Price, per kg", "4.5");
        field("Find a site").selectOption(new SelectOption().setLabel("solar_wind"));
        type("Most wind, MW", "30");
        page.setViewportSize(390, 768);
        Looks.assertFitsItsWidth(page);

        Path unzipped = Files.createDirectory(folder.resolve("types"));
        ZipArchive.unpack(
                page.waitForDownload(() -> press("Download as a folder")).path(),
                "study.zip",
                unzipped,
                ZipArchive.Limits.DEFAULT);
        var read = Study.read(unzipped).reading();
        Parameters more = read.definition().parameters().get(0);
        assertThat(types)
                .allMatch(plant -> more.of("plants", plant).text("type", "").equals(plant));
        assertThat(more.of("plants", "solar_wind").number("max_wind_mw")).isEqualTo(30);
        assertThat(more.of("plants", "electrolyser")
                        .samples("price_profile")
                        .orElseThrow()
                        .in(0)
                        .max())
                .isEqualTo(110);
        assertThat(read.scenario().plants().get(3).source()).isEqualTo(new Plant.Reformer(7, 4.5, 0));
        assertThat(more.of("stations", "Mill").text("kind", "")).isEqualTo("industry");
    }

    @Test
    void anotherSnapJoinsAnIslandWithoutAnotherUpload() throws IOException {
        signIn("#/new", served.plannerToken);
        page.evaluate("""
                () => {
                  const send = fetch;
                  window.filesSent = 0;
                  window.fetch = (address, options) => {
                    window.filesSent += options?.body?.getAll?.('file').length ?? 0;
                    if (window.forget && !options.body.has('file')) options.body.set('keep', 'forgotten');
                    return send(address, options);
                  };
                }""");
        // A thousandth of a degree of latitude is 111 m.
        drop(Files.writeString(folder.resolve("lanes.geojson"), """
                {"type": "FeatureCollection", "features": [
                  {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[9, 45], [9, 45.5]]}},
                  {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[9, 45.501], [9, 45.6]]}}]}
                """));
        assertThat(source("lanes.geojson").locator(".island-list")).hasText("11 km, 111 m from the main part");
        type("Close gaps of up to, m", "2000");
        assertThat(errorsOf("Close gaps of up to, m")).containsText("1000");
        CHROMIUM.expectRefusal(422);
        type("Close gaps of up to, m", "100");
        press("Try closing gaps of up to 120 m");
        assertThat(source("lanes.geojson")).containsText("All are joined.");
        assertThat(page.evaluate("filesSent")).isEqualTo(1);

        // As after a restart, or on another replica.
        page.evaluate("window.forget = true");
        type("Close gaps of up to, m", "50");
        assertThat(source("lanes.geojson")).containsText("1 island");
        assertThat(page.evaluate("filesSent")).isEqualTo(2);
        CHROMIUM.expectRefusal(410);
        page.setViewportSize(390, 768);
        Looks.assertFitsItsWidth(page);
    }

    @Test
    void errorsStandBesideTheirInputsAndTheExampleCanBeCancelled() throws IOException {
        signIn("#/networks", "not the token");
        assertThat(errorsOf("Access token")).containsText("does not accept");
        CHROMIUM.expectRefusal(401);
        field("Access token").fill(served.plannerToken);
        press("Sign in");

        field("Lines").setInputFiles(roads("shp", "shx", "dbf"));
        press("Upload");
        assertThat(errorsOf("Lines")).containsText(".prj");
        field("Lines").setInputFiles(roads("prj"));
        page.getByText("Rules for trucks").click();
        field("Closed to hydrogen trucks").fill("tunnel=T");
        press("Upload");
        assertThat(errorsOf("Closed to hydrogen trucks")).containsText("tunnel");
        assertThat(errorsOf("Lines")).isEmpty();

        link("New study").click();
        drop(roads("shp", "shx", "dbf"));
        assertThat(errorsOf(source("roads.shp"), "Coordinate system"))
                .containsText("Add the .prj, or give a coordinate system such as EPSG:32632.");
        CHROMIUM.expectRefusal(422);
        drop(
                roads("prj")[0],
                Files.writeString(folder.resolve("p.csv"), PLANTS),
                Files.writeString(folder.resolve("s.csv"), STATIONS.replace("500", "lots")));
        field("Power bought, EUR/MWh").fill("1,500");
        press("Start the run");
        assertThat(errorsOf("Power bought, EUR/MWh")).containsText("1,500");
        assertThat(errorsOf(source("s.csv"), "Demand")).containsText("row 3 has “lots”");
        assertThat(source("p.csv").locator(".error li")).hasCount(0);

        field("Power bought, EUR/MWh").clear();
        drop(Files.writeString(folder.resolve("s.csv"), STATIONS.replace("45.14,", "48,")));
        press("Start the run");
        assertThat(errorsOf(source("roads.shp"), "Farthest site, km"))
                .containsText(Pattern.compile("^=1\\+1: .*“Farthest site”"));
        assertThat(page.locator(".error").allInnerTexts().toString()).doesNotContainPattern("--|_km|yaml|json");
        CHROMIUM.expectRefusal(422);

        CHROMIUM.agreeTo("takes the place of this study");
        press("Start from the example");
        assertThat(field("Carbon price, EUR/t CO₂")).hasAttribute("placeholder", "90");
        // No gap at all takes far longer to prove than a click.
        field("Stop at a gap of, %").fill("0");
        start("Endless");
        assertThat(page.getByText("Searching for the cheapest plan")).isVisible();
        press("Cancel the run");
        assertThat(page.locator("main")).containsText(Pattern.compile("The run was (stopped|cancelled)"));
    }

    @Test
    void aReaderIsOfferedNothingToWriteAndAWrongAddressSaysSo() {
        signIn("#/networks", served.readerToken);
        assertThat(page.locator("h1")).hasText("Networks");
        assertThat(page.locator("form")).hasCount(0);
        assertThat(link("New study")).hasCount(0);
        page.navigate(served.address + "#/runs/unknown");
        assertThat(page.locator("h1")).hasText("Not found");
        CHROMIUM.expectRefusal(404);
    }

    /** It is here for the sake of the server, which takes long to start. */
    @Test
    void thePythonExampleLoadsARunsTablesIntoPandas() throws IOException {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && python("-c", "import pandas, requests").isEmpty(),
                "pandas and requests are not installed");
        Path study = Files.createDirectory(folder.resolve("python"));
        Files.writeString(study.resolve("scenario.yaml"), """
                version: 1
                plants: [{id: works, type: reformer, max_t_per_day: 20}]
                stations: [{id: "007", name: "=NA", demand_t_per_year: 700}]
                modes: {pipeline: {enabled: false}, liquid_truck: {enabled: false}}
                hubs: none
                roads: {links: [{from: works, to: "007", length_km: 50}]}
                """);
        String script = Served.ROOT.resolve("examples/python/plan_region.py").toString();
        assertThat(python(script, study.toString(), "--server", served.address, "--set", "demand_scale=2"))
                .contains("costs_by_station", "flows")
                .containsPattern(" 007 +=NA +gas_truck +1400 ");
        assertThat(python(script, study.toString(), "--server", served.address, "--set", "demand_scale=lots"))
                .startsWith("error: --set demand_scale=lots");
    }

    private static String python(String... arguments) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toList())
                .redirectErrorStream(true);
        command.environment().putAll(Map.of("HYPLAN_TOKEN", served.plannerToken, "no_proxy", "127.0.0.1"));
        return new String(command.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private void signIn(String path, String token) {
        page = CHROMIUM.open(served.address + path, served.address);
        field("Access token").fill(token);
        field("Access token").press("Enter");
    }

    private void start(String name) {
        field("Name of the run").fill(name);
        press("Start the run");
        assertThat(page.locator("h1")).hasText(name);
    }

    private Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private Locator errorsOf(String label) {
        return page.locator("#" + field(label).getAttribute("id") + "-errors");
    }

    private Locator errorsOf(Locator source, String label) {
        String id = source.getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
                .getAttribute("id");
        return page.locator("#" + id + "-errors");
    }

    private void type(String label, String text) {
        field(label).fill(text);
        field(label).press("Enter");
    }

    private void drop(Path... files) {
        field("Your files").setInputFiles(files);
    }

    private Locator source(String file) {
        return page.getByRole(AriaRole.GROUP, named(file));
    }

    /** @param corners each across and down, as shares of the map */
    private void drawArea(double... corners) {
        press("Draw a forbidden area");
        for (int i = 0; i < corners.length; i += 2) {
            clickMap(corners[i], corners[i + 1]);
        }
        press("Finish the area");
    }

    private static Path layer(String name, String type, String coordinates) throws IOException {
        return Files.writeString(folder.resolve(name), """
                {"type": "FeatureCollection", "features": [
                  {"type": "Feature", "properties": {"dn": 300}, "geometry": {"type": "%s", "coordinates": %s}}]}
                """.formatted(type, coordinates));
    }

    /** A year whose hours have these two values in turn. */
    private static Path hours(String name, String header, double even, double odd) throws IOException {
        Instant start = Instant.parse("2019-01-01T00:00:00Z");
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, 8760)
                        .mapToObj(hour -> start.plusSeconds(3600L * hour) + "," + (hour % 2 == 0 ? even : odd))
                        .collect(Collectors.joining("\n", "time," + header + "\n", "\n")));
    }

    private void clickMap(double across, double down) {
        BoundingBox box = page.locator(".map").boundingBox();
        page.locator(".map").click(new Locator.ClickOptions().setPosition(across * box.width, down * box.height));
    }

    private static Locator.LocatorOptions rowOf(String text) {
        return new Locator.LocatorOptions().setHasText(text);
    }

    private Locator link(String text) {
        return page.getByRole(AriaRole.LINK, named(text));
    }

    private void press(String text) {
        page.getByRole(AriaRole.BUTTON, named(text)).click();
    }

    private static Page.GetByRoleOptions named(String text) {
        return new Page.GetByRoleOptions().setName(text).setExact(true);
    }

    private static Page.LocatorOptions containing(String text) {
        return new Page.LocatorOptions().setHasText(text);
    }

    private static Path[] roads(String... extensions) {
        return Stream.of(extensions)
                .map(part -> EXAMPLE.resolve("roads." + part))
                .toArray(Path[]::new);
    }
}
