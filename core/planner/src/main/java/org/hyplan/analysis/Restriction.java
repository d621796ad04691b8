package org.hyplan.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Components;
import org.hyplan.component.Link;
import org.hyplan.component.Schedule;
import org.hyplan.input.InputException;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.document.Spelling;

/**
 * A choice that is taken away from the planner, to learn what it is worth. Every plan under it is a plan of the scenario.
 *
 * @param kind {@code mode}, {@code technology} or {@code station}
 * @param name that of the mode or technology
 * @param binds false where the plan keeps it already
 * @param withoutChoice how many stations keep the mode, as they have no other
 */
record Restriction(
        String kind, String name, String purpose, boolean binds, int withoutChoice, Supplier<Variant> variant) {
    boolean isForced() {
        return kind.equals("station");
    }

    /** Each mode left out in turn. An energy system's modes are its hydrogen links; without any modes, its technologies stand in. */
    static List<Restriction> ofModes(BasePlan base) {
        List<Restriction> all = new ArrayList<>();
        if (!base.scenario().stations().isEmpty()) {
            base.scenario().modes().forEach(mode -> all.add(without(base, mode.name())));
        }
        Components last = base.model().years().get(base.model().years().size() - 1);
        all.addAll(byTechnology(
                base,
                all.isEmpty() ? "mode" : "technology",
                last.of(Link.class).stream()
                        .filter(link -> !link.terms().carrier().isPower())
                        .map(link -> last.asset(link.size()))));
        return all.isEmpty()
                ? byTechnology(base, "technology", last.of(Asset.class).stream().filter(Asset::inSystem))
                : all;
    }

    /** Each other mode forced on the station, in the years that allow it. */
    static List<Restriction> ofStation(BasePlan base, String id) {
        List<String> ids = base.scenario().stations().stream().map(Station::id).toList();
        if (!ids.contains(id)) {
            throw new InputException(
                    "--station " + id,
                    "",
                    ids.isEmpty()
                            ? "this plan has no stations: an energy system's nodes choose no single mode. Leave it out."
                            : "the plan has no station with this id. Its ids are in costs_by_station.csv."
                                    + Spelling.suggest(id, ids));
        }
        return base.scenario().modes().stream()
                .map(Mode::name)
                .filter(mode -> anyStation(
                        base,
                        (station, used) ->
                                station.id().equals(id) && station.modes().contains(mode) && !used.equals(mode)))
                .map(mode -> new Restriction(
                        "station",
                        mode,
                        id + " by " + mode,
                        true,
                        0,
                        () -> new Variant(base.definition())
                                .inEachYear(year ->
                                        year.changeModes(station -> station.id().equals(id)
                                                        && station.modes().contains(mode)
                                                ? List.of(mode)
                                                : station.modes()))))
                .toList();
    }

    private static Restriction without(BasePlan base, String mode) {
        return new Restriction(
                "mode",
                mode,
                "without " + mode,
                anyStation(
                        base,
                        (station, used) -> used.equals(mode) && station.modes().size() > 1),
                (int) base.scenario().stations().stream()
                        .filter(station -> station.modes().equals(List.of(mode)))
                        .count(),
                () -> new Variant(base.definition())
                        .inEachYear(year ->
                                year.changeModes(station -> station.modes().size() == 1
                                        ? station.modes()
                                        : station.modes().stream()
                                                .filter(other -> !other.equals(mode))
                                                .toList())));
    }

    private static boolean anyStation(BasePlan base, BiPredicate<Station, String> withItsMode) {
        List<Plan> plans = base.plan().years();
        return IntStream.range(0, plans.size())
                .anyMatch(year -> base.model().years().get(year).scenario().stations().stream()
                        .anyMatch(station -> withItsMode.test(
                                station, plans.get(year).stationModes().getOrDefault(station.id(), ""))));
    }

    private static List<Restriction> byTechnology(BasePlan base, String kind, Stream<Asset> assets) {
        Map<String, List<Asset>> groups = assets.filter(
                        asset -> !asset.sizing().tiers().isEmpty())
                .collect(Collectors.groupingBy(
                        asset -> ((Place.OfAsset) asset.key().place()).technology(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> new Restriction(
                        kind,
                        group.getKey(),
                        "without new " + group.getKey(),
                        base.audited().years().stream()
                                .anyMatch(year -> group.getValue().stream()
                                        .anyMatch(asset -> year.schedule().size(asset).built().stream()
                                                .anyMatch(Schedule.Addition::paysCurve))),
                        0,
                        () -> new Variant(base.definition())
                                .inEachYear(year -> group.getValue().forEach(year::forbidNew))))
                .toList();
    }
}
