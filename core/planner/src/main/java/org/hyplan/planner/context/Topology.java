package org.hyplan.planner.context;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.component.Components;
import org.hyplan.component.Converter;
import org.hyplan.component.Demand;
import org.hyplan.component.HourlyLimit;
import org.hyplan.component.Name;
import org.hyplan.component.Store;
import org.hyplan.component.WindowLimit;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.clean.Window;

/** Which sites take part in each mode, given the choices made, and which of them a relaxation may pool. */
public final class Topology {

    private final Components components;
    private final Scenario scenario;
    private final Choices choices;
    private final boolean allowsShortfall;
    private final Set<String> idle;
    private final Map<String, Demand> demands = new HashMap<>();
    private final Map<String, List<Station>> customers = new HashMap<>();
    private final Map<String, Set<String>> origins = new HashMap<>();

    /** @param wanted has a station's demand if any of the futures that share its mode has */
    Topology(Components components, Scenario wanted, Choices choices, boolean allowsShortfall) {
        idle = wanted.stations().stream()
                .filter(station -> station.demandTPerDay().max() == 0)
                .map(Station::id)
                .collect(Collectors.toSet());
        this.components = components;
        this.choices = choices;

        scenario = components.scenario();
        components.of(Demand.class).stream()
                .filter(demand -> !demand.name().inSystem())
                .forEach(demand -> demands.put(demand.name().owner(), demand));
        this.allowsShortfall = allowsShortfall || demands.values().stream().anyMatch(Demand::mayGoShort);
    }

    /** Whether a station may get less than its demand, so that no row may count on all of it arriving. */
    public boolean allowsShortfall() {
        return allowsShortfall;
    }

    public Demand demand(Station station) {
        return requireNonNull(demands.get(station.id()));
    }

    /**
     * Whether any hydrogen can move by this mode. Until the design is chosen, a mode without stations counts too: its
     * stores' losses can take up hydrogen that must be made.
     */
    public boolean isInUse(Mode mode) {
        return !senders(mode).isEmpty()
                && (choices.design() == null
                        || scenario.stations().stream().anyMatch(station -> choices.mayServe(station, mode)));
    }

    /** Whether a converter or a store at a site can carry anything. */
    public boolean isActive(Name name) {
        return !name.inSystem()
                && (name.mode().isEmpty()
                        || origins.computeIfAbsent(name.mode(), this::activeOrigins)
                                .contains(name.owner()));
    }

    public List<Plant> senders(Mode mode) {
        return scenario.plants().stream()
                .filter(plant -> choices.canSend(plant, mode))
                .toList();
    }

    public List<Hub> hubs(Mode mode) {
        return isInUse(mode)
                ? scenario.hubs().stream()
                        .filter(hub -> hub.mode().equals(mode.name()))
                        .toList()
                : List.of();
    }

    /**
     * The stations as the mode sees them: their demand and peak include what they lose. A mode that no plant sends can
     * still be that of a station that goes short, or wants nothing.
     */
    public List<Station> customers(Mode mode) {
        return customers.computeIfAbsent(mode.name(), unused -> {
            boolean supplied = !senders(mode).isEmpty() || allowsShortfall;
            return scenario.stations().stream()
                    .filter(station -> choices.mayServe(station, mode) && (supplied || idle.contains(station.id())))
                    .map(station -> scaled(station, supply(station, mode).intakePerAmount()))
                    .toList();
        });
    }

    public Demand.Supply supply(Station station, Mode mode) {
        return demand(station).supply(mode.name()).orElseThrow();
    }

    /** By each site's id, that of the first site which has the same kinds of component. */
    public Map<String, String> pools(boolean keepsPlantsApart) {
        Map<String, Set<Object>> traits = new LinkedHashMap<>();
        Stream.of(scenario.plants(), scenario.hubs(), scenario.stations())
                .<Site>flatMap(List::stream)
                .forEach(site -> traits.put(site.id(), new HashSet<>(Set.of(site.getClass()))));
        BiConsumer<Name, Object> note = (name, trait) -> {
            if (!name.inSystem() && name.mode().isEmpty()) {
                requireNonNull(traits.get(name.owner())).add(trait);
            }
        };
        // Prices that change by step, and a node's balance, hold for one plant alone.
        components
                .of(Converter.class)
                .forEach(converter -> note.accept(
                        converter.name(),
                        converter.hasPricesByStep() || converter.name().kind().equals(Name.FROM_NODE)
                                ? converter.name()
                                : converter.name().kind()));
        components
                .of(HourlyLimit.class)
                .forEach(limit -> note.accept(limit.name(), limit.name().kind()));
        // So does a limit on a part of the year.
        components.of(WindowLimit.class).stream()
                .filter(limit -> limit.window() != Window.YEAR)
                .flatMap(WindowLimit::flows)
                .forEach(flow -> note.accept(flow, flow));
        components
                .of(Store.class)
                .forEach(store -> note.accept(store.name(), store.name().kind()));
        demands.values()
                .forEach(demand -> note.accept(
                        demand.name(), demand.supplies().stream().anyMatch(supply -> supply.buffer() != null)));

        // A liquefier runs on its own plant's output, so a plant that is sure to have one stands alone.
        scenario.plants().stream()
                .filter(plant -> keepsPlantsApart || hasUnit(plant))
                .forEach(plant -> requireNonNull(traits.get(plant.id())).add(plant.id()));
        Map<Set<Object>, String> first = new HashMap<>();
        Map<String, String> pools = new HashMap<>();
        traits.forEach((id, own) -> pools.put(id, first.computeIfAbsent(own, unused -> id)));
        return pools;
    }

    private boolean hasUnit(Plant plant) {
        return scenario.modes().stream()
                .anyMatch(mode -> Choices.isLumpy(mode)
                        && (choices.conditioning(plant, mode) == Build.REQUIRED
                                || plant.outlet(mode).existingConditioningTPerDay() > 0));
    }

    private Set<String> activeOrigins(String modeName) {
        Mode mode = scenario.mode(modeName).orElseThrow();
        return isInUse(mode)
                ? Stream.<Site>concat(senders(mode).stream(), hubs(mode).stream())
                        .map(Site::id)
                        .collect(Collectors.toSet())
                : Set.of();
    }

    private static Station scaled(Station station, double factor) {
        Series demand = station.demandTPerDay();
        return factor == 1
                ? station
                : new Station(
                        station.id(),
                        station.name(),
                        station.location(),
                        Series.of(demand.size(), step -> factor * demand.get(step)),
                        factor * station.peakTPerDay(),
                        station.modes());
    }
}
