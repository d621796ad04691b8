package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.CostedPlan.NOISE;
import static org.hyplan.plan.folder.Table.row;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Name;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/** How the plan runs, step by step. Steps count from 1. */
final class StepTables {
    private final CostedPlan costed;
    private final TimeGrid time;
    private final boolean curtails;

    private StepTables(CostedPlan costed) {
        this.costed = costed;
        time = costed.scenario().time();
        curtails = costed.components().parameters().byOwner().values().stream()
                .anyMatch(plant -> plant.has("max_export_mw"));
    }

    static List<Table> of(CostedPlan costed) {
        StepTables tables = new StepTables(costed);
        return List.of(
                new Table(
                        FileNames.PRODUCTION,
                        "step,days,plant,source,output_t_per_day,own_mwh_per_day,bought_mwh_per_day,sold_mwh_per_day"
                                + (tables.curtails ? ",curtailed_mwh_per_day" : ""),
                        tables::production),
                new Table(FileNames.FLOWS, "step,days,kind,mode,from,to,edge,t_per_day,trips_per_day", tables::flows),
                new Table(FileNames.STORE_LEVELS, "step,days,site,mode,level_t,size_t", tables::levels));
    }

    private Stream<List<Object>> production() {
        return Production.of(costed).stream()
                .filter(made -> made.outputTPerDay().max() > NOISE
                        || made.soldMwhPerDay().max() > NOISE
                        || made.curtailedMwhPerDay().max() > NOISE)
                .flatMap(made -> steps().mapToObj(step -> row(
                                step + 1,
                                time.days(step),
                                made.plant().id(),
                                made.source(),
                                made.outputTPerDay().get(step),
                                made.ownMwhPerDay().get(step),
                                made.boughtMwhPerDay().get(step),
                                made.soldMwhPerDay().get(step),
                                made.curtailedMwhPerDay().get(step))
                        .subList(0, curtails ? 9 : 8)));
    }

    private Stream<List<Object>> flows() {
        Plan plan = costed.plan();
        // A flat stream of small streams: iterating nested ones would buffer each kind whole.
        return Stream.concat(
                        Stream.concat(
                                plan.conditioners().stream()
                                        .map(unit -> atSite(
                                                "conditioner_feed", unit.mode(), unit.plant(), unit.feedTPerDay())),
                                plan.hubCompressors().stream()
                                        .map(unit -> atSite(
                                                "hub_intake", hubMode(unit.hub()), unit.hub(), unit.intakeTPerDay()))),
                        Stream.concat(
                                costed.pipes().stream().map(this::piped),
                                costed.drivenRoutes().stream().map(this::driven)))
                .flatMap(Function.identity());
    }

    private Stream<List<Object>> atSite(String kind, String mode, String site, Series flow) {
        return steps().filter(step -> flow.get(step) > NOISE)
                .mapToObj(step -> row(step + 1, time.days(step), kind, mode, site, site, "", flow.get(step), ""));
    }

    private Stream<List<Object>> piped(PipeSize size) {
        Series flow = size.pipe().flowTPerDay();
        return steps().filter(step -> Math.abs(flow.get(step)) > NOISE)
                .mapToObj(step -> row(
                        step + 1,
                        time.days(step),
                        "pipe",
                        size.mode(),
                        flow.get(step) > 0 ? size.from() : size.to(),
                        flow.get(step) > 0 ? size.to() : size.from(),
                        size.pipe().edge(),
                        Math.abs(flow.get(step)),
                        ""));
    }

    private Stream<List<Object>> driven(Plan.TruckRoute route) {
        return steps().filter(step -> route.loadTPerDay().get(step) > NOISE
                        || route.tripsPerDay().get(step) > NOISE)
                .mapToObj(step -> row(
                        step + 1,
                        time.days(step),
                        "truck",
                        route.mode(),
                        route.from(),
                        route.to(),
                        "",
                        route.loadTPerDay().get(step),
                        route.tripsPerDay().get(step)));
    }

    private Stream<List<Object>> levels() {
        Stream<Plan.Store> buffers = costed.capacities().stream()
                .filter(capacity -> capacity.asset() == Capacity.Asset.BUFFER)
                .map(buffer -> new Plan.Store(
                        buffer.site(),
                        "",
                        buffer.size(),
                        Series.of(
                                time.steps(),
                                costed.books().schedule().get(Name.atSite(Name.LEVEL, buffer.site(), ""))::at)));
        return Stream.concat(costed.plan().stores().stream(), buffers)
                .filter(store -> store.sizeT() > NOISE)
                .flatMap(store -> steps().mapToObj(step -> row(
                        step + 1,
                        time.days(step),
                        store.site(),
                        store.mode(),
                        store.levelT().get(step),
                        store.sizeT())));
    }

    private String hubMode(String id) {
        return costed.scenario().hubs().stream()
                .filter(hub -> hub.id().equals(id))
                .findFirst()
                .orElseThrow()
                .mode();
    }

    private IntStream steps() {
        return IntStream.range(0, time.steps());
    }
}
