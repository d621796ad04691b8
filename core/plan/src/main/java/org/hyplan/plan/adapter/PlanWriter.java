package org.hyplan.plan.adapter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.hyplan.component.Asset;
import org.hyplan.component.Components;
import org.hyplan.component.Converter;
import org.hyplan.component.Demand;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Link;
import org.hyplan.component.Name;
import org.hyplan.component.Schedule;
import org.hyplan.component.Schedule.Size;
import org.hyplan.component.Store;
import org.hyplan.plan.Investment;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/** Writes one year's schedule as a plan. */
public final class PlanWriter {
    private final Components components;
    private final Scenario scenario;
    private final Schedule schedule;

    private PlanWriter(Components components, Schedule schedule) {
        this.components = components;
        this.schedule = schedule;
        scenario = components.scenario();
    }

    public static Plan write(Components components, Schedule schedule, Margins margins, boolean inRollout) {
        PlanWriter writer = new PlanWriter(components, schedule);
        return new Plan(
                schedule.stationModes(),
                writer.flows(Name.SUPPLIED, Plan.Reforming::new),
                writer.sized(CostItem.ELECTROLYSER, writer::electrolysis),
                writer.sized(CostItem.CONDITIONER, writer::conditioner),
                writer.sized(CostItem.STORE, writer::store),
                writer.sized(CostItem.HUB_COMPRESSOR, writer::compressor),
                writer.sized(CostItem.PIPE, writer::pipe),
                schedule.routes(),
                writer.sized(
                        CostItem.FLEET,
                        (key, size) -> size.total() > 0 ? new Plan.Fleet(mode(key), size.total()) : null),
                writer.flows(Name.FROM_NODE, Plan.NodeIntake::new),
                writer.system(),
                margins,
                inRollout ? writer.investments() : List.of(),
                List.of());
    }

    private Plan.@Nullable Electrolysis electrolysis(LedgerKey key, Size electrolyser) {
        double solarMw = components
                .find(key.withItem(CostItem.SOLAR))
                .map(solar -> schedule.size(solar).total())
                .orElse(0.0);
        return solarMw > 0 || electrolyser.total() > 0
                ? new Plan.Electrolysis(
                        site(key),
                        solarMw,
                        electrolyser.total(),
                        mwhPerDay(Name.OWN, site(key)),
                        mwhPerDay(Name.BOUGHT, site(key)))
                : null;
    }

    private Plan.@Nullable Conditioner conditioner(LedgerKey key, Size size) {
        Series feed = byStep(Name.FEED, key);
        return size.usesNew() || feed.max() > 0
                ? new Plan.Conditioner(site(key), mode(key), size.usesNew(), size.total(), feed)
                : null;
    }

    private Plan.@Nullable Store store(LedgerKey key, Size size) {
        return size.total() > 0 ? new Plan.Store(site(key), mode(key), size.total(), byStep(Name.LEVEL, key)) : null;
    }

    private Plan.@Nullable HubCompressor compressor(LedgerKey key, Size size) {
        return size.total() > 0 ? new Plan.HubCompressor(site(key), size.total(), byStep(Name.HUB_INTAKE, key)) : null;
    }

    private Plan.@Nullable Pipe pipe(LedgerKey key, Size size) {
        int edge = ((Place.OnCorridor) key.place()).edge();
        return size.usesNew() || size.total() > 0
                ? new Plan.Pipe(
                        edge,
                        size.usesNew(),
                        size.total() * key.statedPerUnit(),
                        Series.of(scenario.time().steps(), schedule.pipeFlows().getOrDefault(edge, Series.of(0))::at))
                : null;
    }

    private SystemPlan system() {
        List<SystemPlan.UnitRun> units = components.of(Converter.class).stream()
                .filter(unit -> unit.name().kind().equals(Name.RUN))
                .map(unit -> new SystemPlan.UnitRun(
                        unit.name().owner(), unit.size() == null ? null : size(unit.size()), schedule.get(unit.name())))
                .collect(Collectors.toCollection(ArrayList::new));
        Further further = Further.of(components);
        further.assets().forEach((id, asset) -> {
            if (!schedule.size(asset).equals(Size.existing(asset))) {
                units.add(new SystemPlan.UnitRun(id, size(asset.key()), Series.of(0)));
            }
        });
        further.series().forEach((id, name) -> {
            if (schedule.get(name).max() > 0) {
                units.add(new SystemPlan.UnitRun(id, null, schedule.get(name)));
            }
        });
        return new SystemPlan(
                units,
                components.of(Store.class).stream()
                        .filter(store -> store.name().inSystem())
                        .map(store -> new SystemPlan.StoreRun(
                                store.name().owner(),
                                size(store.capacity()),
                                store.access().rate() == null
                                        ? null
                                        : size(store.access().rate()),
                                schedule.get(store.charge()),
                                schedule.get(store.discharge()),
                                schedule.get(store.name())))
                        .toList(),
                components.of(Link.class).stream()
                        .map(link -> new SystemPlan.LinkRun(
                                link.terms().id(),
                                size(link.size()),
                                schedule.get(link.forward()),
                                schedule.get(link.backward()),
                                schedule.get(link.linePack(0)),
                                schedule.get(link.linePack(1))))
                        .toList(),
                components.of(Demand.class).stream()
                        .map(Demand::name)
                        .filter(name -> name.inSystem() && schedule.get(name).max() > 0)
                        .map(name ->
                                new SystemPlan.Rationing(name.owner(), new Carrier(name.mode()), schedule.get(name)))
                        .toList());
    }

    private List<Investment> investments() {
        List<Investment> made = new ArrayList<>();
        schedule.sizes()
                .forEach((key, size) -> size.built().stream()
                        .filter(addition -> !(key.place() instanceof Place.OfAsset))
                        .forEach(addition -> made.add(new Investment(
                                key.item(), key.place(), key.mode(), addition.size() * key.statedPerUnit()))));
        return made;
    }

    private SystemPlan.Size size(LedgerKey key) {
        Asset asset = components.asset(key);
        Size size = schedule.size(asset);
        double[] byTier = new double[asset.sizing().tiers().size()];
        size.built().forEach(addition -> byTier[addition.tier()] += addition.size());
        return new SystemPlan.Size(
                size.total(), size.retired(), Arrays.stream(byTier).boxed().toList());
    }

    private <T> List<T> sized(CostItem item, BiFunction<LedgerKey, Size, @Nullable T> entry) {
        List<T> entries = new ArrayList<>();
        schedule.sizes().forEach((key, size) -> {
            T listed = key.item() == item ? entry.apply(key, size) : null;
            if (listed != null) {
                entries.add(listed);
            }
        });
        return entries;
    }

    private <T> List<T> flows(String kind, BiFunction<String, Series, T> entry) {
        return schedule.series().entrySet().stream()
                .filter(flow ->
                        flow.getKey().kind().equals(kind) && flow.getValue().max() > 0)
                .map(flow -> entry.apply(
                        flow.getKey().owner(), Series.of(scenario.time().steps(), flow.getValue()::at)))
                .toList();
    }

    private Series mwhPerDay(String kind, String plant) {
        Series tPerDay = Further.total(schedule, kind, plant, scenario.time().steps());
        return Series.of(
                tPerDay.size(),
                step -> tPerDay.get(step) * scenario.technology().electrolyser().kwhPerKg());
    }

    private Series byStep(String kind, LedgerKey key) {
        return Series.of(scenario.time().steps(), schedule.get(Name.atSite(kind, site(key), mode(key)))::at);
    }

    private static String site(LedgerKey key) {
        return ((Place.AtSite) key.place()).site();
    }

    private static String mode(LedgerKey key) {
        return requireNonNull(key.mode());
    }
}
