package org.hyplan.scenario.reader;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.finance.FinanceTerms;

/** What is decided or paid before the future is known, and so must be the same in all futures. */
final class SharedDesign {
    /** The further parameters that only operation depends on. Any other, and so any new one, is shared. */
    private static final Pattern OF_OPERATION = Pattern.compile(
            "(wind|price)_profile|(buy|sell|co2_t|wind\\.cost)_per_mwh|max_(im|ex)port_mw|.*\\.(cost|co2_kg)_per_kg|(bought_kwh_)?per_kg");

    private SharedDesign() {}

    /** The first part that differs, in words. */
    static Optional<String> difference(Definition one, Definition other) {
        Map<String, Object> ours = parts(one);
        Map<String, Object> theirs = parts(other);
        return Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .filter(part -> !Objects.equals(ours.get(part), theirs.get(part)))
                .findFirst();
    }

    private static Map<String, Object> parts(Definition definition) {
        Scenario year = definition.scenario();
        Parameters parameters = definition.parameters().get(0);
        Map<String, Object> parts = Rollouts.structure(year).entrySet().stream()
                .collect(Collectors.toMap(
                        part -> "the " + part.getKey(),
                        Map.Entry::getValue,
                        (first, second) -> first,
                        LinkedHashMap::new));
        Technology technology = year.technology();
        Technology.Electrolyser electrolyser = technology.electrolyser();
        Policy policy = year.policy();
        parts.put("the options", List.of(year.name(), year.currency(), year.wholeTrucks(), year.stationStores()));
        parts.put("the pipelines", year.pipelineRules());
        parts.put(
                "whether stations may go short",
                parameters.of("shortfall", "price").has("per_kg"));
        parts.put("the cost of solar farms", technology.solar());
        parts.put(
                "the cost or size of electrolysers",
                List.of(electrolyser.capexPerKw(), electrolyser.mwPerSolarMw(), electrolyser.lifetime()));
        parts.put(
                "the trucks",
                List.of(
                        technology.tractor(),
                        technology.driving().kmPerHour(),
                        technology.driving().hoursPerDay()));
        parts.put(
                "a limit on what is built",
                List.of(policy.minStorageT(), policy.maxNewSolarMwPerYear(), policy.maxNewPipelineKmPerYear()));
        year.modes().forEach(mode -> parts.put("the equipment of " + mode.name(), mode));
        year.hubs().forEach(hub -> parts.put("the hub " + hub.id(), hub));
        year.stations()
                .forEach(station -> parts.put(
                        "the place or modes of " + station.id(), Arrays.asList(station.location(), station.modes())));
        year.plants()
                .forEach(plant -> parts.put(
                        "what exists or may be built at " + plant.id(),
                        Arrays.asList(
                                plant.location(), plant.outlets(), sizes(plant, parameters.of("plants", plant.id())))));
        EnergySystem system = year.system();
        system.units()
                .forEach(unit -> parts.put(
                        "the kind, size or investment cost of " + unit.id(),
                        Arrays.asList(
                                unit.technology(),
                                unit.node(),
                                unit.measure(),
                                unit.sizing(),
                                balances(unit.exchanges()))));
        system.stores()
                .forEach(store -> parts.put(
                        "the kind, size or investment cost of " + store.id(),
                        Arrays.asList(
                                store.technology(),
                                store.node(),
                                store.carrier(),
                                store.room(),
                                store.rate(),
                                balances(store.auxiliaries()))));
        system.links()
                .forEach(link -> parts.put(
                        "the kind, size or investment cost of " + link.id(),
                        List.of(
                                link.technology(),
                                link.from(),
                                link.to(),
                                link.carrier(),
                                link.lengthKm(),
                                link.sizing(),
                                link.oneWay(),
                                link.course())));
        parameters
                .byOwner()
                .forEach((owner, values) -> values.byKey().forEach((key, value) -> {
                    // These two sections say themselves what may differ.
                    if (!OF_OPERATION.matcher(key).matches()
                            && !owner.equals(CleanRule.OWNER)
                            && !owner.equals(FinanceTerms.OWNER)) {
                        parts.put(owner + "." + key, value);
                    }
                }));
        return parts;
    }

    /** The limit of a supply that needs no investment is no part of the design. */
    private static List<Object> sizes(Plant plant, Parameters.Values more) {
        if (plant.source() instanceof Plant.SolarElectrolysis solar) {
            return List.of(
                    solar.minSolarMw(), solar.maxSolarMw(), solar.existingSolarMw(), solar.existingElectrolyserMw());
        } else if (plant.source() instanceof Plant.Reformer supply) {
            return more.has("capacity") ? List.of(supply.maxTPerDay()) : List.of();
        }
        return List.of(plant.source());
    }

    private static List<Object> balances(List<EnergySystem.Exchange> exchanges) {
        return exchanges.stream()
                .<Object>map(exchange -> List.of(exchange.node(), exchange.carrier()))
                .toList();
    }
}
