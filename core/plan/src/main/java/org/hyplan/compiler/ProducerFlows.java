package org.hyplan.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.component.Component;
import org.hyplan.component.Converter;
import org.hyplan.component.HourlyLimit;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.component.Store;
import org.hyplan.component.Use;
import org.hyplan.component.WindowLimit;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.clean.Producer;
import org.hyplan.scenario.clean.Zone;

/** Internal. Which flows are a producer's hydrogen, and which are a zone's renewable power. */
public final class ProducerFlows {
    private static final double HOURS_PER_DAY = 24;

    private final CleanRule rule;
    private final Map<String, List<Name>> atPlants = new HashMap<>();
    private final Map<String, List<HourlyLimit.Term>> farms = new HashMap<>();
    private final Map<Producer, Zone> zones = new HashMap<>();

    public ProducerFlows(CleanRule rule, List<Component> components) {
        this.rule = rule;
        rule.zones().forEach(zone -> zone.electrolysers().forEach(each -> zones.put(each, zone)));
        for (Component component : components) {
            if (component instanceof Converter converter && !converter.name().inSystem()) {
                atPlants.computeIfAbsent(converter.name().owner(), plant -> new ArrayList<>())
                        .add(converter.name());
            } else if (component instanceof HourlyLimit limit
                    && limit.name().kind().equals(Electrolysis.OWN_POWER)) {
                farms.put(limit.name().owner(), limit.ceilings().get(0));
            }
        }
    }

    /** In t/day, as all flows of a producer are. */
    public List<Name> output(Producer producer) {
        return producer.isPlant()
                ? kinds(producer, Name.SUPPLIED, Name.OWN, Name.BOUGHT)
                : List.of(Name.inSystem(Name.RUN, producer.id()));
    }

    /** What the plan says is made from matched power. Outside the rule, that is only a plant's own. */
    public List<Name> matched(Producer producer) {
        Zone zone = zones.get(producer);
        if (zone == null || !zone.hasRenewables()) {
            return List.of();
        } else if (!rule.covers(producer) || rule.matchesOwnPower(zone)) {
            return producer.isPlant() ? kinds(producer, Name.OWN) : List.of();
        }
        return rule.minMatchedShare() == 1 ? output(producer) : List.of(Name.matched(producer));
    }

    /** In MWh a day: what the zone's farms and generators deliver. What is curtailed does not count. */
    public WindowLimit.Side generated(Zone zone) {
        List<Use> flows = new ArrayList<>();
        Map<LedgerKey, Series> perSize = new LinkedHashMap<>();
        zone.generators()
                .forEach(unit -> flows.add(new Use(Name.inSystem(Name.RUN, unit.id()), Series.of(HOURS_PER_DAY))));
        for (Producer plant :
                zone.electrolysers().stream().filter(Producer::hasFarms).toList()) {
            if (kinds(plant, Name.SOLD).isEmpty()) {
                for (HourlyLimit.Term farm : requireNonNull(farms.get(plant.id()))) {
                    Series factors = requireNonNull(farm.weather()).means();
                    perSize.put(farm.asset(), Series.of(factors.size(), step -> HOURS_PER_DAY * factors.get(step)));
                }
            } else {
                flows.addAll(uses(kinds(plant, Name.OWN, Name.SOLD), plant.mwhPerT()));
            }
        }
        return new WindowLimit.Side("the renewable power", flows, perSize);
    }

    /** In MWh a day. */
    public List<Use> charged(Zone zone) {
        return ofStores(zone, Store.CHARGE);
    }

    /** In MWh a day. */
    public List<Use> discharged(Zone zone) {
        return ofStores(zone, Store.DISCHARGE);
    }

    public static List<Use> uses(List<Name> flows, double perRate) {
        return flows.stream().map(flow -> new Use(flow, Series.of(perRate))).toList();
    }

    private static List<Use> ofStores(Zone zone, String kind) {
        return uses(
                zone.stores().stream()
                        .map(store -> Name.inSystem(kind, store.id()))
                        .toList(),
                HOURS_PER_DAY);
    }

    private List<Name> kinds(Producer plant, String... starts) {
        return atPlants.getOrDefault(plant.id(), List.of()).stream()
                .filter(name -> Stream.of(starts).anyMatch(name.kind()::startsWith))
                .toList();
    }
}
