package org.hyplan.plan.adapter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Components;
import org.hyplan.component.Converter;
import org.hyplan.component.Demand;
import org.hyplan.component.Name;
import org.hyplan.component.Schedule;
import org.hyplan.component.Store;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.clean.Producer;

/**
 * The sizes and series at sites that a plan has no list for, by the ids under which they follow the energy system's
 * units. An entry has a size or a series, and is left out where it has nothing to say.
 */
public record Further(Map<String, Asset> assets, Map<String, Name> series) {
    private static final Set<String> LISTED_KINDS =
            Set.of(Name.SUPPLIED, Name.OWN, Name.BOUGHT, Name.FROM_NODE, Name.FEED, Name.HUB_INTAKE);

    public static Further of(Components components) {
        Further further = new Further(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (Asset asset : components.of(Asset.class)) {
            if (asset.key().place() instanceof Place.OfAsset place
                    && !asset.inSystem()
                    && !asset.sizing().tiers().isEmpty()) {
                further.assets.put("size." + place.id(), asset);
            }
        }
        components
                .pipes()
                .filter(pipes -> pipes.hydraulics().isPresent())
                .ifPresent(pipes -> IntStream.range(0, pipes.corridors().edges().size())
                        .boxed()
                        .flatMap(pipes::boosterAssets)
                        .forEach(asset -> further.assets.put(
                                "size." + ((Place.OfAsset) asset.key().place()).id(), asset)));
        Stream.concat(
                        components.of(Converter.class).stream()
                                .filter(converter -> !converter.isValve())
                                .map(Converter::name)
                                .filter(name -> !LISTED_KINDS.contains(name.kind())),
                        components.of(Store.class).stream()
                                .map(Store::name)
                                .filter(name -> name.mode().isEmpty()))
                .filter(name -> !name.inSystem())
                .forEach(name -> further.series.put(name.toString(), name));
        components.of(Demand.class).stream()
                .filter(demand -> !demand.name().inSystem() && demand.mayGoShort())
                .forEach(demand -> further.series.put(demand.name().toString(), demand.name()));
        // Whatever the rule, so that a plan can be read, and then judged, under another.
        Producer.all(components.scenario(), components.parameters()).stream()
                .filter(Producer::canBeMatched)
                .map(Name::matched)
                .forEach(name -> further.series.put(name.toString(), name));
        return further;
    }

    public static List<SystemPlan.UnitRun> listedIn(Plan plan, Scenario scenario) {
        List<SystemPlan.UnitRun> units = plan.system().units();
        return units.subList(Math.min(units.size(), scenario.system().units().size()), units.size());
    }

    /** The sum of a plant's flows whose kinds begin with this one. */
    static Series total(Schedule schedule, String kind, String plant, int steps) {
        List<Series> parts = schedule.series().entrySet().stream()
                .filter(flow -> flow.getKey().kind().startsWith(kind)
                        && flow.getKey().owner().equals(plant)
                        && !flow.getKey().inSystem())
                .map(Map.Entry::getValue)
                .toList();
        return Series.of(
                steps, step -> parts.stream().mapToDouble(part -> part.at(step)).sum());
    }
}
