package org.hyplan.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.compiler.Conditions;
import org.hyplan.component.Asset;
import org.hyplan.component.LedgerKey;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.definition.AnalysisMark;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Parameters;

/** A scenario that is being changed for one solve, year by year. */
final class Variant {
    /** The parts of one year that an analysis may change. */
    static final class Year {
        final Scenario original;
        final Map<Integer, PipelineRule> pipelineRules;
        private final Map<String, Map<String, Object>> parameters = new HashMap<>();
        double carbonPricePerT;
        Technology technology;
        List<Mode> modes;
        List<Plant> plants;
        List<Station> stations;
        EnergySystem system;
        Policy policy;

        private Year(Scenario original, Parameters own) {
            this.original = original;
            pipelineRules = new HashMap<>(original.pipelineRules());
            own.byOwner().forEach((owner, values) -> parameters.put(owner, new HashMap<>(values.byKey())));
            carbonPricePerT = original.carbonPricePerT();
            technology = original.technology();
            modes = original.modes();
            plants = original.plants();
            stations = original.stations();
            system = original.system();
            policy = original.policy();
        }

        void put(String table, String id, String key, double value) {
            parameters
                    .computeIfAbsent(table + "." + id, unused -> new HashMap<>())
                    .put(key, value);
        }

        void impose(LedgerKey asset, String condition, double value) {
            put(Conditions.ASSETS, asset.toString(), condition, value);
        }

        void forbidNew(Asset asset) {
            for (int tier = 0; tier < asset.sizing().tiers().size(); tier++) {
                impose(asset.key(), Conditions.TIER_MAX + tier, 0);
            }
        }

        void forbidPipe(int edge) {
            PipelineRule rule = original.pipelineRule(edge);
            if (rule.build() == Build.OPTIONAL) {
                pipelineRules.put(edge, new PipelineRule(Build.FORBIDDEN, rule.existingAreaM2()));
            }
        }

        void changeModes(Function<Station, List<String>> allowed) {
            stations = stations.stream()
                    .map(site -> new Station(
                            site.id(),
                            site.name(),
                            site.location(),
                            site.demandTPerDay(),
                            site.peakTPerDay(),
                            allowed.apply(site)))
                    .toList();
        }

        void changeOutlets(BiFunction<Plant, Mode, Plant.Outlet> outlet) {
            plants = plants.stream()
                    .map(plant -> new Plant(
                            plant.id(),
                            plant.name(),
                            plant.location(),
                            plant.source(),
                            modes.stream().collect(Collectors.toMap(Mode::name, mode -> outlet.apply(plant, mode)))))
                    .toList();
        }

        private Scenario scenario(String name) {
            return new Scenario(
                    name,
                    original.currency(),
                    original.time(),
                    original.discountRate(),
                    carbonPricePerT,
                    technology,
                    modes,
                    plants,
                    original.hubs(),
                    stations,
                    original.roads(),
                    original.corridors(),
                    pipelineRules,
                    original.wholeTrucks(),
                    original.stationStores(),
                    system,
                    policy,
                    null);
        }

        private Parameters parameters() {
            return new Parameters(parameters.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, owner -> new Parameters.Values(owner.getValue()))));
        }
    }

    private final Definition original;
    private final List<Year> years;

    Variant(Definition original) {
        this.original = original;
        List<Scenario> each = original.scenario().years();
        years = IntStream.range(0, each.size())
                .mapToObj(year -> new Year(each.get(year), original.parameters().get(year)))
                .toList();
    }

    Year year(int index) {
        return years.get(index);
    }

    Variant inEachYear(Consumer<Year> change) {
        years.forEach(change);
        return this;
    }

    Variant withBudget(double perYear) {
        return inEachYear(year -> year.put(AnalysisMark.TABLE, AnalysisMark.ID, AnalysisMark.BUDGET, perYear));
    }

    /** @param purpose joins the scenario's name, so that nobody takes a solve's report for the plan's */
    Definition named(String purpose) {
        years.forEach(year -> year.put(AnalysisMark.TABLE, AnalysisMark.ID, AnalysisMark.KEY, 1));
        return definition(original.scenario().name() + ": " + purpose);
    }

    Definition definition() {
        return definition(original.scenario().name());
    }

    private Definition definition(String name) {
        List<Scenario> each = years.stream().map(year -> year.scenario(name)).toList();
        Scenario last = each.get(each.size() - 1);
        Rollout rollout = original.scenario().rollout();
        return new Definition(
                original.version(),
                rollout == null
                        ? last
                        : last.with(
                                last.system(),
                                last.policy(),
                                new Rollout(
                                        rollout.years(),
                                        rollout.endYear(),
                                        each.subList(0, each.size() - 1),
                                        rollout.foresight(),
                                        rollout.annuitiesInAdvance())),
                years.stream().map(Year::parameters).toList());
    }
}
