package org.hyplan.plan.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.plan.Draft.series;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.plan.Case;
import org.hyplan.plan.Cases;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SystemTest {
    private static final String UNITS = "scenario.system.units.";
    private static final String STORES = "scenario.system.stores.";
    private static final String LINKS = "scenario.system.links.";

    @Test
    void chargesEveryItem() {
        Verification found = Cases.twoNodes().verify();
        assertThat(found.violations()).isEmpty();
        Map<String, Long> costs = found.ledger().stream()
                .collect(Collectors.toMap(SystemTest::label, line -> Math.round(line.costPerYear())));
        // A step counts 4,380 hours a year.
        assertThat(costs)
                .containsExactlyInAnyOrderEntriesOf(Map.ofEntries(
                        Map.entry("wind POWER CAPACITY", 200L * (200 + 5 + 2)),
                        Map.entry("gas POWER CAPACITY", 80L * (4 + 50)),
                        Map.entry("gas POWER RETIREMENT", 20L * 3),
                        Map.entry("gas POWER RUNNING fuel", 4380L * (30 * 20 + 50 * 40)),
                        Map.entry("gas POWER CARBON", 4380L * 80 * 50),
                        Map.entry("pem PRODUCTION CAPACITY", 8000L / 5),
                        Map.entry("pem PRODUCTION RUNNING oxygen", -10L * 15 * 365),
                        Map.entry("battery POWER STORE_ROOM", 300L * 20),
                        Map.entry("battery POWER CAPACITY", 25L * 40),
                        Map.entry("battery POWER RUNNING charge", 4380L * 25),
                        Map.entry("battery POWER RUNNING discharge", 4380L * 10 * 2),
                        Map.entry("cavern STORAGE STORE_ROOM", 2L * 200),
                        Map.entry("line POWER CAPACITY", 30L * 10 + 10 * 20),
                        Map.entry("pipe TRANSPORT CAPACITY", 15L * 400),
                        Map.entry("pipe TRANSPORT RUNNING transport", 2L * 15 * 365),
                        Map.entry("RATIONING RATIONING", 4380L * 4 * 1000)));
        assertThat(found.costPerYear()).isCloseTo(Cases.TWO_NODES_COST, within(1e-6));
        assertThat(found.emissions().totalTPerYear()).isEqualTo(175_200);
    }

    @Test
    void acceptsLimitsThatAreJustKept() {
        Case tight = Cases.twoNodes()
                .with("scenario.policy", new Policy(175_200, 1, 3.5, 0, 0))
                .with(UNITS + "0.sizing.maxNewPerYear", 200.0)
                .with(UNITS + "1.running", new EnergySystem.Running(series(1), 0.375, 0.5, 20.0 / 60 / 12, 0.5, false))
                .with(LINKS + "0.minUtilisation", 0.7)
                .with(LINKS + "1.minRate", 15.0);
        assertThat(tight.verify().violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource
    void rejects(String path, Object value, String words) {
        assertThat(Cases.twoNodes().with(path, value).verify().violations())
                .anySatisfy(text -> assertThat(text).contains(words));
    }

    static Stream<Arguments> rejects() {
        return Stream.of(
                arguments("plan.system.units.0.rate", series(167, 50), "Balance of power at node a, step 1"),
                arguments("plan.system.units.0.rate", series(166, 49.99), "Balance of power at node a, step 2"),
                arguments("plan.system.rationing", List.of(), "Balance of power at node b, step 2"),
                arguments(LINKS + "1.yield", 0.99, "Balance of hydrogen at node b"),
                arguments(STORES + "1.auxiliaries.0.perRate", -0.5, "Balance of power at node a, step 1"),
                arguments("plan.system.links.1.packAtTo", series(0, 0.5), "Balance of hydrogen at node b"),
                arguments(UNITS + "0.running.availability", series(1, 0.2), "exceeds what is available of 40 MW"),
                arguments(UNITS + "1.running.minLoadShare", 0.4, "the minimum load of 32 MW"),
                arguments(
                        UNITS + "1.running.rampSharePerHour",
                        0.025,
                        "step 1: the change of rate of 20 MW exceeds the ramp of 18 MW"),
                arguments(UNITS + "1.running.minCommittedShare", 1.0, "the ramp of 18 MW"),
                arguments(UNITS + "1.running.minUtilisation", 0.6, "the mean rate of 40 MW is below"),
                arguments(UNITS + "1.running.steady", true, "differs from that in the first step"),
                arguments(UNITS + "2.onSite", true, "Node a, step 1: the on-site production of 20"),
                arguments("plan.system.units.0.size.total", 201.0, "differs from what exists and is in service of 200"),
                arguments(UNITS + "0.sizing.min", 201.0, "is below the minimum"),
                arguments(UNITS + "0.sizing.max", 199.0, "exceeds the maximum"),
                arguments(LINKS + "0.sizing.maxNewPerYear", 39.0, "the new size of 40 MW exceeds the build limit"),
                arguments(
                        "plan.system.links.0.size.newByTier", List.of(31.0, 9.0), "tier 1: the size of 31 MW exceeds"),
                arguments(UNITS + "1.sizing.retirePerUnit", OptionalDouble.empty(), "exceeds what may be retired of 0"),
                arguments(
                        "plan.system.units.1.size",
                        new SystemPlan.Size(80, 110, List.of(90.0)),
                        "what may be retired of 100"),
                arguments("plan.system.units.2.size", Cases.built(31), "31 t/day exceeds the maximum of 30"),
                arguments(
                        UNITS + "2.sizing.tiers.0.capexCurve",
                        List.of(new Sizing.Point(25, 1), new Sizing.Point(30, 2)),
                        "below the minimum of 25"),
                arguments("plan.system.stores.0.rate", Cases.built(24), "the charge of 25 MW exceeds"),
                arguments("plan.system.stores.0.discharge", series(0, 26), "the discharge of 26 MW exceeds"),
                arguments("plan.system.stores.0.room", Cases.built(299), "exceeds the size of 299"),
                arguments(STORES + "0.minLevelShare", 0.25, "the minimum level of 75 MWh"),
                arguments(STORES + "0.efficiencyIn", 0.7, "what its flows leave of 270"),
                arguments(STORES + "0.efficiencyOut", 0.4, "what its flows leave of 0"),
                arguments(
                        STORES + "1.lossPerDay",
                        0.75,
                        "step 2: the level of 0 t differs from what its flows leave of -1"),
                arguments("scenario.time.repeats", 1.0, "what its flows leave"),
                arguments("plan.system.links.0.backward", series(1, 0), "the flow of 101 MW exceeds the size"),
                arguments("plan.system.links.1.backward", series(1), "exceeds a one-way link's"),
                arguments(LINKS + "1.minRate", 16.0, "the minimum flow"),
                arguments(LINKS + "0.minUtilisation", 0.71, "the mean flow of 70 MW"),
                arguments(LINKS + "0.steady", true, "the forward flow of 40 MW differs"),
                arguments("plan.system.links.1.packAtTo", series(1.1), "the line-pack of 1.6 t exceeds"),
                arguments("scenario.system.demands.0.rationingPerAmount", Cases.ANY, "exceeds what may stay unmet"),
                arguments("plan.system.rationing.0.rate", series(0, 91), "exceeds the demand of 90"),
                arguments("scenario.policy.maxCo2TPerYear", 175_000.0, "exceeds the cap"),
                arguments("scenario.policy.minCleanShare", 1.01, "the clean hydrogen of 5475"),
                arguments("scenario.policy.minStorageT", 3.6, "the storage of 3.5 t"),
                arguments("plan.system.units", List.of(), "the plan lists 0, and the scenario has 3"),
                arguments("plan.system.links.0.id", "other", "the plan lists other in its place"),
                arguments("plan.system.units.0.size", null, "it has no size"),
                arguments("plan.system.stores.1.rate", Cases.built(4), "the scenario gives it none"),
                arguments("plan.system.links.0.size.newByTier", List.of(40.0), "1 new sizes for 2 tiers"),
                arguments("plan.system.links.0.size.newByTier", List.of(-10.0, 50.0), "a size is -10"),
                arguments("plan.system.units.0.rate", series(1, 2, 3), "3 values for 2 steps"),
                arguments("plan.system.units.0.rate", series(166, Double.NaN), "the rate is NaN"),
                arguments("plan.system.links.0.backward", series(-1), "the backward flow is -1"),
                arguments("plan.system.rationing.0.node", "a", "no such demand"),
                arguments("plan.margins.prices.0.perAmount", series(1, 2, 3), "3 values for 2 steps"),
                arguments("plan.investments", List.of(Cases.pipe(0, 1)), "only a roll-out"));
    }

    @Test
    void aLeakTooSmallForOneStepIsFoundOverTheYear() {
        SystemPlan.Size room = Cases.built(1e6);
        Case year = Cases.oneUnit(Cases.sizing(0, Cases.tier(1)), 10, Cases.built(10))
                .with("scenario.time", TimeGrid.even(8760, 1.0 / 24))
                .with(
                        "scenario.system.stores",
                        List.of(new EnergySystem.Store(
                                "s",
                                "s",
                                "n",
                                Carrier.HYDROGEN,
                                Cases.sizing(0, Cases.tier(1)),
                                null,
                                1,
                                1,
                                0,
                                0,
                                List.of(),
                                0,
                                0)))
                .with("plan.system.units.0.rate", series(0))
                .with(
                        "plan.system.stores",
                        List.of(new SystemPlan.StoreRun("s", room, null, series(0), series(10), series(1e6))));
        assertThat(year.verify().violations()).last().asString().contains("over the cycle", "3650 t");
    }

    @Test
    void aPlantTakesFromItsNode() {
        Verification found = Cases.fromNode(0).verify();
        assertThat(found.violations()).isEmpty();
        // Reforming and its carbon go; the unit's 3,000 and its gas come.
        assertThat(found.costPerYear()).isCloseTo(12_344_800 - 630_000 + 3000 + 300, within(1e-6));
        assertThat(Cases.fromNode(0)
                        .with("plan.nodeIntakes.0.rateTPerDay", series(15, 14))
                        .verify()
                        .violations())
                .anyMatch(text -> text.startsWith("Balance of hydrogen at smr, step 2"))
                .anyMatch(text -> text.startsWith("Balance of hydrogen at node n, step 2"));
        assertThat(Cases.fromNode(0)
                        .with("plan.nodeIntakes.0.plant", "sun")
                        .verify()
                        .violations())
                .containsExactly("Intake of sun: the scenario has no such plant at a node");
    }

    @Test
    void aConvertedPipeHasTheOldAreaAndItsOwnPrice() {
        Case converted = Cases.chains().with("scenario.pipelineRules", conversion(0.012));
        assertThat(converted.verify().violations()).isEmpty();
        assertThat(converted.verify().costPerYear()).isCloseTo(12_344_800 - 0.2 * 10 * (2200 - 300), within(1e-6));
        assertThat(converted
                        .with("scenario.pipelineRules", conversion(0.02))
                        .verify()
                        .violations())
                .singleElement()
                .asString()
                .contains("120 cm² is below the minimum of 200");
    }

    @Test
    void policiesCountPlantsAndHubs() {
        // 300 t from reforming and 1,360 from bought power; 150 of the 400 t are made with own power.
        Policy kept = new Policy(1660, 0.375, 50, 100, 40);
        assertThat(Cases.chains().with("scenario.policy", kept).verify().violations())
                .isEmpty();
        assertThat(Cases.chains()
                        .with("scenario.policy", new Policy(1659, 0.376, 51, 99, 39))
                        .verify()
                        .violations())
                .hasSize(5);
    }

    private static Map<Integer, PipelineRule> conversion(double areaM2) {
        return Map.of(0, new PipelineRule(Build.OPTIONAL, 0, new PipelineRule.Conversion(areaM2, 300)));
    }

    private static String label(CostLine line) {
        String technology = line.place() instanceof Place.OfAsset asset ? asset.technology() : "";
        return String.join(" ", technology, line.stage().name(), line.item().name(), line.detail())
                .strip();
    }
}
