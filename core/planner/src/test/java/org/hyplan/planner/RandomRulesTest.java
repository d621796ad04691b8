package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyplan.api.CleanHydrogen;
import org.hyplan.api.Finance;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.verify.Account;
import org.hyplan.planner.search.SystemSearch;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded rules for clean hydrogen: every method against the plain formulation, and the books against the plan's totals. */
class RandomRulesTest {
    private static final double GAP = 0.002;

    @TempDir
    Path folder;

    private Random random = new Random(0);

    static LongStream seeds() {
        return Enclosure.seeds(8).map(seed -> seed + 13);
    }

    static LongStream fewerSeeds() {
        return Enclosure.seeds(24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void clustersAndPoolsStayARelaxation(long seed) throws IOException {
        random = new Random(new Random(seed).nextLong());
        Study study = read(region());
        Definition definition = study.reading().definition();
        Enclosure.assertEncloses(Enclosure.wholeYear(definition), Enclosure.solve(definition, Method.FAST, GAP), GAP);

        Result result = study.solve(SolveSettings.DEFAULT.withGap(0.2));
        assertTheBooksAddUp(result);
        result.write(folder.resolve("plan"));
        PlanFolder written = PlanFolder.read(folder.resolve("plan"));
        assertThat(written.faults()).isEmpty();
        assertThat(written.definition()).isEqualTo(definition);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void blocksAndTheBarrierMethodKeepTheWindows(long seed) throws IOException {
        random = new Random(new Random(seed).nextLong());
        Study study = read("version: 2\ntime: {steps: 730, hours_per_step: 12}\n"
                + system(730, ", demand_t_per_day: 20, rationing_per_kg: 15") + "clean_hydrogen: "
                + rule(List.of("month", "month", "year", "")) + "\n");
        Definition definition = study.reading().definition();
        Outcome whole = Enclosure.wholeYear(definition);
        Enclosure.assertEncloses(whole, Enclosure.solveBy(SystemSearch::byBarrier, definition, 1e-6, 2), 1e-6);
        // Decomposition may hand over before the gap is closed.
        Enclosure.assertNeverCrosses(whole, Enclosure.solveBy(SystemSearch::byDecomposition, definition, 0.01, 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aShortCycleOfHoursAccountsForAllItsCo2(long seed) throws IOException {
        random = new Random(new Random(seed).nextLong());
        Study study = read("version: 2\ntime: {steps: 12, hours_per_step: 1, repeats: 730}\n"
                + system(12, ", demand_t_per_day: 20") + maybeRollout()
                + maybe("clean_hydrogen: "
                        + rule(List.of("hour", "year")).replace("}", maybe(", cheap_below_per_mwh: 30") + "}") + "\n"));
        assertTheBooksAddUp(study.solve(SolveSettings.DEFAULT.withGap(0)));
    }

    /** No power is sold at nodes and none is demanded, so all CO2 ends up in delivered hydrogen. */
    private static void assertTheBooksAddUp(Result result) {
        List<Account> accounts = result.accounts().orElseThrow().years();
        for (int year = 0; year < accounts.size(); year++) {
            CleanHydrogen traced = result.cleanHydrogen().get(year);
            double emitted = accounts.get(year).emissions().totalTPerYear();
            assertThat(traced.stations().stream()
                            .mapToDouble(place -> place.tPerYear() * place.co2KgPerKg())
                            .sum())
                    .isCloseTo(emitted, within(0.01 + 1e-6 * emitted));
            assertThat(traced.stations())
                    .allSatisfy(place -> assertThat(place.matchedShare()).isBetween(0.0, 1 + 1e-9));
        }
        Finance finance = result.finance().orElseThrow();
        assertThat(finance.whole().breakEvenPerKg().orElseThrow()).isCloseTo(result.costPerKg(), within(1e-9));
        Finance taxed = finance.with(
                List.of(
                        "finance={price_per_kg: 9, inflation: 0.03, tax_rate: 0.3, tax_losses: refunded, debt_share: 0.5, interest_rate: 0.06, grant_share: 0.1}"));
        assertThat(taxed.byAsset().values().stream()
                        .mapToDouble(Finance.Returns::npv)
                        .sum())
                .isCloseTo(taxed.whole().npv(), within(100.0));
        assertThat(taxed.byAsset().values().stream()
                        .mapToDouble(asset -> asset.breakEvenPerKg().orElseThrow())
                        .sum())
                .isCloseTo(taxed.whole().breakEvenPerKg().orElseThrow(), within(1e-6));
    }

    private String region() {
        int steps = 18;
        boolean hasSystem = random.nextInt(3) == 0;
        boolean isHourly = !hasSystem && random.nextInt(4) == 0;
        List<String> plants = List.of(
                "type: solar, max_solar_mw: 500" + grid(),
                "type: solar, max_solar_mw: " + number(50, 300) + ", co2_t_per_mwh: 0.1" + grid(),
                "type: solar_wind, max_solar_mw: 200, max_wind_mw: 100" + grid() + maybe(", price_profile: spot"),
                "type: electrolyser",
                "type: import, max_t_per_day: 200, co2_kg_per_kg: 2, cost_per_kg: " + number(7, 12),
                hasSystem ? "type: node, node: b" : "type: reformer_ccs, max_t_per_day: 5");
        String links = Stream.concat(IntStream.range(0, plants.size()).mapToObj(i -> "p" + i), Stream.of("s0", "s1"))
                .map(site -> "{from: " + site + ", to: hub, length_km: " + number(3, 120) + "}")
                .collect(Collectors.joining(", ", "{links: [", "]}\n"));
        String rule = rule(isHourly ? List.of("hour") : List.of("month", "month", "year", ""));
        return "version: 2\ntime: {steps: 18, days_per_step: 20}\nmodes: {liquid_truck: {enabled: false}, pipeline: {enabled: false}}\n"
                + maybeRollout()
                + (hasSystem ? system(steps, "") : "")
                + "profiles: {solar: " + days(steps, 0.5) + ", wind: " + days(steps, 0.9) + ", spot: "
                + values(steps, 20, 120) + "}\n"
                + "plants: "
                + IntStream.range(0, plants.size())
                        .mapToObj(i -> "{id: p" + i + ", " + plants.get(i) + maybe(", max_storage_t: 300") + "}")
                        .toList()
                + "\nstations: "
                + IntStream.range(0, 2)
                        .mapToObj(i -> "{id: s" + i + ", demand_t_per_day: " + values(steps, 2, 25) + "}")
                        .toList()
                + "\nhubs: none\nroads: " + links
                + "clean_hydrogen: "
                + (isHourly
                        ? rule
                        : rule.replace("}", maybe(", zones: [[p0, p3" + (hasSystem ? ", a, b" : "") + "]]") + "}"))
                + "\n";
    }

    private String system(int steps, String demand) {
        return "nodes: [{id: a}, {id: b" + demand + "}]\n"
                + "units: [{node: a, type: wind, max_mw: 400, availability: " + seasonal(steps)
                + "}, {node: b, type: electrolyser},"
                + " {id: old, node: a, type: electrolyser, kwh_per_kg: 60, existing_t_per_day: 5, max_t_per_day: 5},"
                + " {id: import, node: b, makes: hydrogen, price_per_kg: 9, co2_kg_per_kg: 1},"
                + " {id: purchase, node: b, makes: power, co2_t_per_mwh: 0.3, price_per_mwh: " + values(steps, 10, 70)
                + "}]\n"
                + "stores: [{node: b, type: [tank, battery]}]\n"
                + "links: [{id: line, from: a, to: b, carries: power, existing_mw: 300, loss: 0.02},"
                + " {id: pipe, from: a, to: b, carries: hydrogen, existing_t_per_day: 5, one_way: true}]\n";
    }

    private String rule(List<String> windows) {
        String window = windows.get(random.nextInt(windows.size()));
        return "{min_matched_share: " + List.of("0", "1", number(0.4, 0.95)).get(random.nextInt(3))
                + (window.isEmpty() ? "" : ", matching: " + window)
                + maybe(", max_co2_kg_per_kg: " + number(0.5, 5)
                        + (window.equals("hour") ? "" : maybe(", co2_window: month")))
                + maybe(", credit_per_kg: " + number(0.2, 2) + maybe(", credit_years: 7") + maybe(", credit_on: all"))
                + "}";
    }

    private String maybeRollout() {
        return random.nextInt(3) > 0
                ? ""
                : "rollout: {years: [2030, 2042]" + maybe(", annuities: in_advance") + "}\ndemand_scale: {2030: "
                        + number(0.3, 1.5) + ", 2042: 1}\n";
    }

    private String grid() {
        return maybe(", max_import_mw: " + number(5, 40)) + maybe(", max_export_mw: " + number(5, 80));
    }

    private String days(int steps, double most) {
        // Few different hours keep the plain formulation small.
        return Stream.generate(
                        () -> "[" + (number(0, most / 2) + ",").repeat(12) + (number(0, most) + ",").repeat(11) + "0]")
                .limit(steps)
                .toList()
                .toString();
    }

    private String seasonal(int steps) {
        return IntStream.range(0, steps)
                .mapToObj(step -> number(0, 0.6 + 0.4 * Math.cos(6.3 * step / steps)))
                .toList()
                .toString();
    }

    private String values(int count, double least, double most) {
        return Stream.generate(() -> number(least, most)).limit(count).toList().toString();
    }

    private String number(double least, double most) {
        return String.format(Locale.ROOT, "%.1f", least + (most - least) * random.nextDouble());
    }

    private String maybe(String text) {
        return random.nextBoolean() ? text : "";
    }

    private Study read(String yaml) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), yaml));
    }
}
