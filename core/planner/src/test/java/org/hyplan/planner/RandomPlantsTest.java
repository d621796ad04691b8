package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyplan.api.Study;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded regions of version 2, with every type of plant. */
class RandomPlantsTest {
    private static final double GAP = 0.005;

    @TempDir
    Path folder;

    private Random random = new Random(0);

    static LongStream seeds() {
        return Enclosure.seeds(4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFastMethodEnclosesThePlainOptimum(long seed) throws IOException {
        random = new Random(new Random(seed).nextLong());
        Study study = read(region());
        Definition definition = study.reading().definition();
        Enclosure.assertEncloses(
                Enclosure.solve(definition, Method.PLAIN, 0), Enclosure.solve(definition, Method.FAST, GAP), GAP);

        study.writeSnapshot(folder.resolve("snapshot.json"));
        assertThat(Study.read(folder.resolve("snapshot.json")).reading().definition())
                .isEqualTo(definition);
        study.solve(SolveSettings.DEFAULT.withGap(0.2)).write(folder.resolve("plan"));
        assertThat(PlanFolder.read(folder.resolve("plan")).faults()).isEmpty();
    }

    /** With a free store, the order of the hours does not matter, so one long step must cost what its hours do. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theLimitsInsideAStepAreThoseOfItsHours(long seed) throws IOException {
        random = new Random(new Random(seed).nextLong());
        String sun = values(6, 0, 0.8);
        String wind = values(6, 0, 1);
        String rest = "plants: [{id: p, type: solar_wind, max_solar_mw: 900, max_wind_mw: 600, max_storage_t: 100000"
                + maybe(", max_import_mw: " + number(0, 30))
                + maybe(", max_export_mw: " + number(0, 60)) + ", buy_per_mwh: " + number(30, 120) + ", sell_per_mwh: "
                + number(0, 40) + "}]\n" + """
                version: 2
                options: {plant_buffers: false}
                pathways: [gas_truck]
                modes: {gas_truck: {storage: {capex_per_kg: 0}, conditioning: {capex_per_kg_per_day: 0}}}
                stations: [{id: s, demand_t_per_day: 20}]
                roads: {links: [{from: p, to: s, length_km: 50}]}
                """;
        double inOne = read(rest + "time: {steps: 1, days_per_step: 360}\nprofiles: {solar: [" + sun + "], wind: ["
                        + wind + "]}")
                .solve(SolveSettings.DEFAULT.withGap(0))
                .costPerYear();
        double apart = read(rest + "time: {steps: 6, days_per_step: 60}\nprofiles: {solar: " + sun + ", wind: " + wind
                        + "}")
                .solve(SolveSettings.DEFAULT.withGap(0))
                .costPerYear();
        assertThat(inOne).isCloseTo(apart, withinPercentage(1e-4));
    }

    String singleYear(long seed) {
        random = new Random(new Random(seed).nextLong());
        return region().replaceAll("(?m)^(rollout|demand_scale):.*\n", "");
    }

    private String region() {
        List<String> plants = Stream.of(
                        "type: solar, max_solar_mw: " + number(50, 600) + grid(),
                        "type: wind, max_wind_mw: " + number(50, 300) + grid() + maybe(", wind: {unit_mw: 25}")
                                + maybe(", existing_wind_mw: 20"),
                        "type: solar_wind, max_solar_mw: 300, max_wind_mw: 200" + grid()
                                + maybe(", price_profile: spot") + maybe(", max_buffer_t: 5"),
                        "type: electrolyser, price_profile: spot" + maybe(", max_import_mw: " + number(5, 60))
                                + maybe(
                                        ", max_electrolyser_mw: 90, electrolyser: {capex_curve: [{mw: 5, capex: 6e6}, {mw: 30, capex: 20e6}, {mw: 90, capex: 40e6}]}"))
                .filter(row -> random.nextInt(3) > 0)
                .collect(Collectors.toCollection(ArrayList::new));
        plants.add("type: import, max_t_per_day: 200, cost_per_kg: " + number(3, 9)
                + maybe(", capacity: {capex_if_built: 2e7, life_years: 20}"));
        String links = Stream.concat(
                        IntStream.range(0, plants.size()).mapToObj(i -> "p" + i), Stream.of("s0", "s1", "s2"))
                .map(site -> "{from: " + site + ", to: hub, length_km: " + number(3, 120) + "}")
                .collect(Collectors.joining(", ", "{links: [", "]}\n"));
        return "version: 2\ntime: {steps: 3, days_per_step: 120}\ncarbon_price_per_t: 80\n"
                + "options: {hydraulics: false, station_stores: " + random.nextBoolean() + "}\n"
                + "modes: {liquid_truck: {conditioning: {capex_if_built: 5e6, min_t_per_day: 5}}"
                + maybe(", gas_truck: {conditioning: {unit_t_per_day: 4}}") + "}\n"
                + (random.nextInt(4) > 0
                        ? ""
                        : "rollout: {years: [2030, 2042]}\ndemand_scale: {2030: " + number(0.3, 1.5) + ", 2042: 1}\n")
                + "profiles: {solar: " + days(0, 0.7) + ", wind: " + days(0, 1) + ", spot: " + days(-10, 160) + "}\n"
                + "plants: "
                + IntStream.range(0, plants.size())
                        .mapToObj(i -> "{id: p" + i + ", " + plants.get(i) + maybe(", max_storage_t: 300") + "}")
                        .toList()
                + "\nstations: "
                + IntStream.range(0, 3)
                        .mapToObj(i -> "{id: s" + i + ", demand_t_per_day: " + values(3, 2, 25)
                                + maybe(", kind: industry") + "}")
                        .toList()
                + "\nhubs: none\nroads: " + links + "corridors: " + links;
    }

    private String grid() {
        return maybe(", max_import_mw: " + number(0, 20)) + maybe(", max_export_mw: " + number(0, 50));
    }

    private String days(double least, double most) {
        return Stream.generate(() -> values(6, least, most)).limit(3).toList().toString();
    }

    private String values(int count, double least, double most) {
        return Stream.generate(() -> number(least, most)).limit(count).toList().toString();
    }

    private String number(double least, double most) {
        return String.format(Locale.ROOT, "%.3f", least + (most - least) * random.nextDouble());
    }

    private String maybe(String text) {
        return random.nextBoolean() ? text : "";
    }

    private Study read(String yaml) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), yaml));
    }
}
