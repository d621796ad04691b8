package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hyplan.component.Components;
import org.hyplan.component.Link;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Pressures;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * The year's figures of a unit, store or link of the energy system, in its carrier's units. NaN is "does not apply".
 *
 * @param amountPerYear what a unit handles, a store gives out, or a link is sent
 * @param curtailedPerYear only for a unit whose availability changes with the steps
 */
record SystemAsset(
        String kind,
        Place.OfAsset place,
        Carrier carrier,
        double lengthKm,
        Extent size,
        Extent room,
        double peak,
        double amountPerYear,
        double curtailedPerYear,
        double co2TPerYear,
        double investment,
        double costPerYear,
        Pressures.@Nullable Duty duty) {
    static final String COLUMNS =
            "asset,type,technology,stage,node,to,carrier,length_km,size,existing_size,retired_size,"
                    + "new_size,peak,rate_unit,room,existing_room,retired_room,new_room,amount_per_year,curtailed_per_year,"
                    + "amount_unit,co2_t_per_year,investment,cost_per_year";

    /** @param built in this year */
    record Extent(double total, double existing, double retired, double built) {
        static final Extent NONE = new Extent(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        static Extent of(@Nullable Sizing sizing, SystemPlan.@Nullable Size size) {
            return sizing == null || size == null
                    ? NONE
                    : new Extent(
                            size.total(),
                            sizing.existing(),
                            size.retired(),
                            size.newByTier().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .sum());
        }

        boolean any() {
            return total > CostedPlan.NOISE || existing > CostedPlan.NOISE;
        }
    }

    /** All of them, in the scenario's order: units, stores, links. */
    static List<SystemAsset> of(Components components, Plan plan, List<CostLine> ledger, Audited.Books books) {
        Scenario scenario = components.scenario();
        Map<Place, Double> co2T = books.co2TPerYear();
        EnergySystem system = scenario.system();
        TimeGrid time = scenario.time();
        Map<Place, List<CostLine>> lines = ledger.stream().collect(Collectors.groupingBy(CostLine::place));
        ToDoubleFunction<Place> investment = place -> lines.getOrDefault(place, List.of()).stream()
                .mapToDouble(CostLine::investment)
                .sum();
        ToDoubleFunction<Place> cost = place -> lines.getOrDefault(place, List.of()).stream()
                .mapToDouble(CostLine::costPerYear)
                .sum();
        List<SystemAsset> assets = new ArrayList<>();
        for (int i = 0; i < system.units().size(); i++) {
            EnergySystem.Unit unit = system.units().get(i);
            SystemPlan.UnitRun run = plan.system().units().get(i);
            Place.OfAsset place = Place.OfAsset.of(unit, system);
            double perDay = unit.measure().amountPerDay();
            double amount = time.yearly(run.rate()) * perDay;
            assets.add(new SystemAsset(
                    "unit",
                    place,
                    unit.measure(),
                    Double.NaN,
                    Extent.of(unit.sizing(), run.size()),
                    Extent.NONE,
                    run.rate().max(),
                    amount,
                    curtailed(unit, run).map(rate -> time.yearly(rate) * perDay).orElse(Double.NaN),
                    co2T.getOrDefault(place, 0.0),
                    investment.applyAsDouble(place),
                    cost.applyAsDouble(place),
                    null));
        }
        for (int i = 0; i < system.stores().size(); i++) {
            EnergySystem.Store store = system.stores().get(i);
            SystemPlan.StoreRun run = plan.system().stores().get(i);
            Place.OfAsset place = Place.OfAsset.of(store);
            assets.add(new SystemAsset(
                    "store",
                    place,
                    store.carrier(),
                    Double.NaN,
                    Extent.of(store.rate(), run.rate()),
                    Extent.of(store.room(), run.room()),
                    Math.max(run.charge().max(), run.discharge().max()),
                    time.yearly(run.discharge()) * store.carrier().amountPerDay(),
                    Double.NaN,
                    co2T.getOrDefault(place, 0.0),
                    investment.applyAsDouble(place),
                    cost.applyAsDouble(place),
                    null));
        }
        for (int i = 0; i < system.links().size(); i++) {
            EnergySystem.Link link = system.links().get(i);
            SystemPlan.LinkRun run = plan.system().links().get(i);
            Place.OfAsset place = Place.OfAsset.of(link);
            Series sent = Series.of(
                    time.steps(),
                    step -> run.forward().at(step) + run.backward().at(step));
            assets.add(new SystemAsset(
                    "link",
                    place,
                    link.carrier(),
                    link.lengthKm(),
                    Extent.of(components.asset(Link.sizeOf(link)).sizing(), run.size()),
                    Extent.NONE,
                    sent.max(),
                    time.yearly(sent) * link.carrier().amountPerDay(),
                    Double.NaN,
                    co2T.getOrDefault(place, 0.0),
                    investment.applyAsDouble(place),
                    cost.applyAsDouble(place),
                    books.linkDuties().get(link.id())));
        }
        return assets;
    }

    /** The rate that the weather offers and the unit leaves. A steady availability is an outage, not weather. */
    static Optional<Series> curtailed(EnergySystem.Unit unit, SystemPlan.UnitRun run) {
        Series availability = unit.running().availability();
        SystemPlan.Size size = run.size();
        if (size == null || availability.stream().allMatch(share -> share == availability.get(0))) {
            return Optional.empty();
        }
        return Optional.of(Series.of(
                availability.size(),
                step -> Math.max(
                        0, availability.get(step) * size.total() - run.rate().at(step))));
    }

    static String rateKey(Carrier carrier) {
        return carrier.isPower() ? "mw" : "t_per_day";
    }

    static String amountKey(Carrier carrier) {
        return carrier.isPower() ? "mwh" : "t";
    }

    /** False for a candidate that the plan leaves out. */
    boolean matters() {
        return size.any() || room.any() || peak > CostedPlan.NOISE || Math.abs(costPerYear) > 0.5;
    }

    List<Object> row() {
        return Table.row(
                place.id(),
                kind,
                place.technology(),
                Json.key(place.stage()),
                place.node(),
                place.to(),
                carrier.name(),
                lengthKm,
                size.total,
                size.existing,
                size.retired,
                size.built,
                peak,
                rateKey(carrier),
                room.total,
                room.existing,
                room.retired,
                room.built,
                amountPerYear,
                curtailedPerYear,
                amountKey(carrier),
                co2TPerYear,
                investment,
                costPerYear);
    }

    /** Adds the cells of its row that apply, under their columns' names. */
    ObjectNode describe(ObjectNode node) {
        Iterator<Object> cells = row().iterator();
        for (String column : COLUMNS.split(",", -1)) {
            Object cell = cells.next();
            if (!(cell instanceof Double number)) {
                node.put(column, cell.toString());
            } else if (Double.isFinite(number)) {
                node.put(column, number);
            }
        }
        // A link has a size already, in t/day.
        PipeSize.put(PipeSize.cells(duty), "pipe_" + PipeSize.DUTY_COLUMNS, node);
        return node;
    }
}
