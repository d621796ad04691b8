package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.compiler.Compiler;
import org.hyplan.input.InputException;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Status;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Pipes of standard sizes, under the flow law. */
class HydraulicsTest {
    private static final double GAP = 0.002;

    /** Only pipes and boosters cost anything, and they are repaid in a year. */
    private static final String LINE = """
   version: 2
   discount_rate: 0
   time: {steps: 1, days_per_step: 365}
   plants: [{id: port, type: import, max_t_per_day: 1e5, cost_per_kg: 0}]
   stations: [{id: works, demand_t_per_day: 100, kind: industry}]
   hubs: none
   pathways: [pipeline]
   modes:
     pipeline:
       conditioning: {capex_per_kg_per_day: 0, kwh_per_kg: 0, loss: 0}
       pipe: {life_years: 1, om_share: 0}
   technology:
     hydraulics:
       booster: {capex_if_built: 1e9, capex_per_kg_per_day: 0, kwh_per_kg: 0, life_years: 1, om_share: 0}
   corridors: {links: [{from: port, to: works, length_km: 400}]}
   """;

    private static final String BOOSTER = "technology.hydraulics.booster.";
    private static final String ONLY_DN150 = "technology.hydraulics.sizes={DN150: {}}";

    @TempDir
    Path folder;

    private Random random = new Random(0);

    @Test
    void aLongLineGetsTheThinnestSizeThatDelivers() throws IOException {
        costs(400 * perKm(20.27));
        assertThat(written(read(LINE), "pipe_sizes.csv").get(1)).contains(",DN200,0,1,100,76.4");
    }

    @Test
    void aBoosterIsBuiltWhereItPays() throws IOException {
        // Half of the way is just within DN150's reach.
        costs(
                400 * perKm(15.41) + 1e6 + 100_000 * 2 + 36_500 * 0.5 * 150,
                BOOSTER + "capex_if_built=1e6",
                BOOSTER + "capex_per_kg_per_day=2",
                BOOSTER + "kwh_per_kg=0.5");
    }

    @Test
    void thePressureIsSharedAlongAPath() throws IOException {
        // Either half alone would do in DN150, but then leave the other no pressure. 80 km of it can be afforded.
        costs(
                400 * perKm(20.27),
                "corridors.links=[{from: port, to: j, length_km: 200}, {from: j, to: works, length_km: 200}]");
        costs(
                80 * perKm(15.41) + 320 * perKm(20.27),
                "corridors.links=[{from: port, to: j, length_km: 80}, {from: j, to: works, length_km: 320}]");
    }

    @Test
    void theSpeedLimitsAShortPipe() throws IOException {
        // 1.16 kg/s at 7.9 kg/m³ are 31 m/s in DN80, and 18 in DN100.
        String link = "corridors.links=[{from: port, to: works, length_km: 0.1}]";
        costs(0.1 * perKm(10.23), link);
        costs(0.1 * perKm(7.79), link, "technology.hydraulics.max_m_per_s=35");
    }

    @Test
    void aThinOldPipeGetsATwin() throws IOException {
        costs(
                400 * perKm(15.41),
                "corridors.links=[{from: port, to: works, length_km: 400, existing_diameter_cm: 15.41}]");
    }

    @Test
    void aSizeMayHaveItsOwnCost() throws IOException {
        costs(
                400 * 7e5,
                "technology.hydraulics.sizes={DN100: {capex_per_km: 1e5}, wide: {inner_diameter_cm: 25, capex_per_km: 7e5}, DN400: {capex_per_km: 8e5}}");
    }

    @Test
    void aFlowThatNoSizeCarriesNamesItsPipe() throws IOException {
        Result result = read(LINE, ONLY_DN150, BOOSTER + "max_per_100_km=0").solve(SolveSettings.DEFAULT);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.outcome().shortage().toString()).contains("port to works", "technology.hydraulics.sizes");
    }

    @Test
    void theVerifierRejectsAThinOrAnOddPipe() throws IOException {
        Plan plan = read(LINE, BOOSTER + "capex_if_built=0")
                .solve(SolveSettings.DEFAULT)
                .outcome()
                .plan();
        assertThat(violations(plan, BOOSTER + "max_per_100_km=0")).anyMatch(text -> text.contains("their number"));
        assertThat(violations(plan, "technology.hydraulics.max_bar=60"))
                .anyMatch(text -> text.contains("the pressure of 0 bar"));
        assertThat(violations(plan, "technology.hydraulics.sizes={DN50: {}, DN400: {}}"))
                .anyMatch(text -> text.contains("no standard size"));
    }

    @Test
    void withoutTheFlowLawAThinPipeDrawsAWarning() throws IOException {
        assertThat(read(LINE, "options.hydraulics=false")
                        .solve(SolveSettings.DEFAULT)
                        .warnings())
                .anyMatch(text -> text.contains("1 of 1 pipes cannot carry their flow")
                        && text.contains("port to works (13.1 cm"));
        assertThat(read(LINE, "options.hydraulics=false", "corridors.links=[{from: port, to: works, length_km: 20}]")
                        .solve(SolveSettings.DEFAULT)
                        .warnings())
                .noneMatch(text -> text.contains("cannot carry"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "min_bar=100 | Make min_bar lower",
                "sizes={big: {}} | big.inner_diameter_cm",
                "sizes={DN50: {}, a: {inner_diameter_cm: 5.25}} | as wide as",
                "sizes={DN50: {}, DN80: {capex_per_km: 2e5}} | costs less than the thinner"
            })
    void aFaultyFigureIsNamed(String setting, String message) {
        assertThatThrownBy(() -> read(LINE, "technology.hydraulics." + setting))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("technology.hydraulics", message);
    }

    static LongStream seeds() {
        return Enclosure.seeds(8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFastMethodEnclosesThePlainOptimum(long seed) throws IOException {
        Definition definition = read(region(seed)).reading().definition();
        double plain = Enclosure.wholeYear(definition).last().costPerYear();
        Progress fast = Enclosure.solve(definition, Method.FAST, GAP).last();
        assertThat(fast.gap()).isLessThanOrEqualTo(GAP);
        assertThat(fast.costPerYear()).isGreaterThanOrEqualTo((1 - Enclosure.PRECISION) * plain);
        // The plain model's tangents put its optimum a little below the true one.
        assertThat(fast.lowerBoundPerYear()).isLessThanOrEqualTo((1 + 1e-4) * plain);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRolloutIsSizedAndItsFolderVerifies(long seed) throws IOException {
        Study study = read(
                region(seed),
                "rollout={years: [2030, 2040, 2050], foresight: " + (seed % 2 == 0 ? 3 : 1) + "}",
                "demand_scale={2030: 0.2, 2040: 0.7, 2050: 1}");
        assertThat(written(study, "pipe_sizes.csv").get(0)).contains("highest_m_per_s");
    }

    /** Long hauls between two plants whose prices turn the flow, with loops, old pipes and trucks. */
    String region(long seed) {
        random = new Random(new Random(seed).nextLong());
        List<String> sites = new ArrayList<>(List.of("p0", "p1", "s0", "s1", "s2"));
        Collections.shuffle(sites, random);
        List<String> pipes = new ArrayList<>();
        List<String> roads = new ArrayList<>();
        for (int i = 1; i < sites.size() + random.nextInt(2); i++) {
            String link = "{from: " + sites.get(i % sites.size()) + ", to: "
                    + sites.get(i < sites.size() ? random.nextInt(i) : i - 1) + ", length_km: " + number(5, 290);
            roads.add(link + "}");
            pipes.add(link
                    + List.of(
                                    "",
                                    "",
                                    "",
                                    ", existing_diameter_cm: " + number(6, 20),
                                    ", build: forbidden, existing_diameter_cm: " + number(8, 20),
                                    ", convertible_diameter_cm: " + number(10, 30) + ", conversion_capex_per_km: 1e5")
                            .get(random.nextInt(6))
                    + "}");
        }
        return "version: 2\ntime: {steps: 2, days_per_step: 180}\nhubs: none\npathways: [pipeline, gas_truck]\n"
                + "technology: {hydraulics: {sizes: {DN80: {}, DN150: {}, DN250: {}, DN400: {}}, booster: {kwh_per_kg: "
                + number(0, 0.6) + "}}}\n"
                + "profiles: {spot: [" + number(2, 5) + ", " + number(2, 5) + "]}\n"
                + "plants: [{id: p0, type: import, max_t_per_day: 900, price_profile: spot}, {id: p1, type: import, cost_per_kg: 3.2, max_t_per_day: "
                + number(30, 300) + "}]\n"
                + "stations: "
                + IntStream.range(0, 3)
                        .mapToObj(i -> "{id: s" + i + ", kind: industry, demand_t_per_day: [" + number(5, 130) + ", "
                                + number(5, 130) + "]}")
                        .toList()
                + "\nroads: {links: " + roads + "}\ncorridors: {reduction: full, links: " + pipes + "}\n";
    }

    private String number(double least, double most) {
        return String.format(Locale.ROOT, "%.2f", least + (most - least) * random.nextDouble());
    }

    private static double perKm(double cm) {
        return 336_000 + 4e6 * Math.PI * cm * cm / 4e4;
    }

    private void costs(double perYear, String... overrides) throws IOException {
        for (Method method : Method.values()) {
            Outcome outcome = Enclosure.solve(read(LINE, overrides).reading().definition(), method, 1e-5);
            assertThat(outcome.status()).isEqualTo(Status.SOLVED);
            assertThat(outcome.last().costPerYear()).isCloseTo(perYear, withinPercentage(1e-4));
        }
    }

    private List<String> violations(Plan plan, String override) throws IOException {
        return Audited.of(Compiler.compile(read(LINE, override).reading().definition()), plan)
                .verification()
                .violations();
    }

    private List<String> written(Study study, String table) throws IOException {
        study.solve(SolveSettings.DEFAULT.withGap(0.05)).write(folder.resolve("plan"));
        assertThat(PlanFolder.read(folder.resolve("plan")).faults()).isEmpty();
        assertThat(Study.read(folder.resolve("plan/scenario-snapshot.json"))
                        .reading()
                        .definition())
                .isEqualTo(study.reading().definition());
        return Files.readAllLines(folder.resolve("plan").resolve(table));
    }

    private Study read(String yaml, String... overrides) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), yaml), null, List.of(overrides));
    }
}
