package org.hyplan.plan.adapter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.Demand;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Link;
import org.hyplan.component.Name;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.component.Schedule.Addition;
import org.hyplan.component.Schedule.Size;
import org.hyplan.component.Store;
import org.hyplan.plan.Investment;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/** Reads one year of a well-formed plan as a schedule. What the components lack is kept, for the verifier to refuse. */
public final class PlanReader {
    static final double SLIVER = 1e-6;

    private final Components components;
    private final Scenario scenario;
    private final Plan plan;
    private final boolean inRollout;
    private final Schedule schedule = new Schedule();

    private PlanReader(Components components, Plan plan, boolean inRollout) {
        this.components = components;
        this.plan = plan;
        this.inRollout = inRollout;
        scenario = components.scenario();
    }

    public static List<Schedule> read(ComponentModel model, Plan plan) {
        List<Plan> years = plan.years();
        return IntStream.range(0, years.size())
                .mapToObj(year -> new PlanReader(
                                model.years().get(year),
                                years.get(year),
                                model.scenario().rollout() != null)
                        .read())
                .toList();
    }

    private Schedule read() {
        system();
        sites();
        stations();
        for (Investment made : plan.investments()) {
            LedgerKey key = new LedgerKey(made.item(), made.place(), made.mode());
            Size used = schedule.sizes().getOrDefault(key, new Size(existing(key), 0, List.of(), false));
            schedule.sizes()
                    .put(
                            key,
                            new Size(
                                    used.total(),
                                    0,
                                    List.of(new Addition(0, made.size() / key.statedPerUnit(), true)),
                                    used.usesNew()));
        }
        return schedule;
    }

    private void sites() {
        plan.reformers().forEach(unit -> series(Name.SUPPLIED, unit.plant(), "", unit.outputTPerDay()));
        plan.nodeIntakes().forEach(intake -> series(Name.FROM_NODE, intake.plant(), "", intake.rateTPerDay()));
        for (Plan.Electrolysis unit : plan.electrolysers()) {
            size(LedgerKey.atSite(CostItem.SOLAR, unit.plant(), null), unit.solarMw());
            size(LedgerKey.atSite(CostItem.ELECTROLYSER, unit.plant(), null), unit.electrolyserMw());
            power(Name.OWN, unit.plant(), unit.ownMwhPerDay());
            power(Name.BOUGHT, unit.plant(), unit.boughtMwhPerDay());
        }
        for (Plan.Conditioner unit : plan.conditioners()) {
            size(
                    LedgerKey.atSite(CostItem.CONDITIONER, unit.plant(), unit.mode()),
                    unit.sizeTPerDay(),
                    unit.built(),
                    unit.built());
            series(Name.FEED, unit.plant(), unit.mode(), unit.feedTPerDay());
        }
        for (Plan.Store store : plan.stores()) {
            size(LedgerKey.atSite(CostItem.STORE, store.site(), store.mode()), store.sizeT());
            series(Name.LEVEL, store.site(), store.mode(), store.levelT());
        }
        for (Plan.HubCompressor unit : plan.hubCompressors()) {
            scenario.hubs().stream().filter(hub -> hub.id().equals(unit.hub())).forEach(hub -> {
                size(LedgerKey.atSite(CostItem.HUB_COMPRESSOR, hub.id(), hub.mode()), unit.sizeTPerDay());
                series(Name.HUB_INTAKE, hub.id(), hub.mode(), unit.intakeTPerDay());
            });
        }
        components
                .pipes()
                .ifPresent(network -> plan.pipes().forEach(pipe -> {
                    size(
                            LedgerKey.pipe(pipe.edge(), network.mode().name()),
                            pipe.areaM2() * PipeNetwork.CM2_PER_M2,
                            pipe.built(),
                            pipe.built());
                    schedule.pipeFlows().put(pipe.edge(), pipe.flowTPerDay());
                }));
        plan.fleets()
                .forEach(fleet ->
                        size(new LedgerKey(CostItem.FLEET, new Place.Region(), fleet.mode()), fleet.vehicles()));
        schedule.routes().addAll(plan.truckRoutes());
    }

    /** A station's equipment follows from its mode. */
    private void stations() {
        schedule.stationModes().putAll(plan.stationModes());
        for (Demand demand : components.of(Demand.class)) {
            demand.supply(
                            demand.name().inSystem()
                                    ? ""
                                    : plan.stationModes()
                                            .getOrDefault(demand.name().owner(), ""))
                    .ifPresent(supply -> supply.equipment().forEach((key, size) -> {
                        if (key.item() == CostItem.STATION_EQUIPMENT) {
                            size(key, size);
                        }
                    }));
        }
    }

    private void system() {
        EnergySystem system = scenario.system();
        SystemPlan listed = plan.system();
        for (int i = 0; i < system.units().size(); i++) {
            SystemPlan.UnitRun run = listed.units().get(i);
            size(
                    new LedgerKey(
                            CostItem.CAPACITY, Place.OfAsset.of(system.units().get(i), system), null),
                    run.size());
            schedule.series().put(Name.inSystem(Name.RUN, run.id()), run.rate());
        }
        List<Store> stores = components.of(Store.class).stream()
                .filter(store -> store.name().inSystem())
                .toList();
        for (int i = 0; i < stores.size(); i++) {
            SystemPlan.StoreRun run = listed.stores().get(i);
            Store store = stores.get(i);
            size(store.capacity(), run.room());
            size(store.capacity().withItem(CostItem.CAPACITY), run.rate());
            schedule.series()
                    .putAll(Map.of(
                            store.name(),
                            run.level(),
                            store.charge(),
                            run.charge(),
                            store.discharge(),
                            run.discharge()));
        }
        List<Link> links = components.of(Link.class);
        for (int i = 0; i < links.size(); i++) {
            SystemPlan.LinkRun run = listed.links().get(i);
            Link link = links.get(i);
            size(link.size(), run.size());
            schedule.series()
                    .putAll(Map.of(
                            link.forward(),
                            run.forward(),
                            link.backward(),
                            run.backward(),
                            link.linePack(0),
                            run.packAtFrom(),
                            link.linePack(1),
                            run.packAtTo()));
        }
        listed.rationing()
                .forEach(unmet -> schedule.series().put(Demand.unmetAt(unmet.node(), unmet.carrier()), unmet.rate()));
        Further further = Further.of(components);
        for (SystemPlan.UnitRun run : Further.listedIn(plan, scenario)) {
            Optional.ofNullable(further.assets().get(run.id())).ifPresent(asset -> size(asset.key(), run.size()));
            Optional.ofNullable(further.series().get(run.id()))
                    .ifPresent(name -> schedule.series().put(name, run.rate()));
        }
    }

    /** The plan gives the total of a kind of power, so its first kind is what the further ones leave. */
    private void power(String kind, String plant, Series mwhPerDay) {
        double mwhPerT = scenario.technology().electrolyser().kwhPerKg();
        Series further = Further.total(schedule, kind, plant, mwhPerDay.size());
        series(kind, plant, "", Series.of(mwhPerDay.size(), step -> mwhPerDay.get(step) / mwhPerT - further.get(step)));
    }

    private void series(String kind, String site, String mode, Series values) {
        schedule.series().put(Name.atSite(kind, site, mode), values);
    }

    private void size(LedgerKey key, double total) {
        size(key, total, total != existing(key) && components.find(key).isPresent(), false);
    }

    /** A single year builds what its size exceeds the existing one by. A roll-out lists its investments apart. */
    private void size(LedgerKey key, double total, boolean built, boolean usesNew) {
        schedule.sizes()
                .put(
                        key,
                        new Size(
                                total,
                                0,
                                built && !inRollout
                                        ? List.of(new Addition(
                                                0, total - existing(key), usesNew || total - existing(key) > SLIVER))
                                        : List.of(),
                                usesNew));
    }

    private void size(LedgerKey key, SystemPlan.@Nullable Size size) {
        if (size != null) {
            List<Double> sizes = size.newByTier();
            schedule.sizes()
                    .put(
                            key,
                            new Size(
                                    size.total(),
                                    size.retired(),
                                    IntStream.range(0, sizes.size())
                                            .filter(tier -> sizes.get(tier) != 0)
                                            .mapToObj(tier ->
                                                    new Addition(tier, sizes.get(tier), sizes.get(tier) > SLIVER))
                                            .toList(),
                                    false));
        }
    }

    private double existing(LedgerKey key) {
        return components.find(key).map(asset -> asset.sizing().existing()).orElse(0.0);
    }
}
