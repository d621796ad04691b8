package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.Table.row;

import java.util.List;
import java.util.stream.Stream;

/** What stands where, and how much it carries in a year. */
final class AssetTables {
    private AssetTables() {}

    static List<Table> of(CostedPlan costed) {
        return List.of(
                new Table(
                        FileNames.CAPACITIES,
                        "asset,site,mode,size,existing_size,unit",
                        () -> costed.capacities().stream()
                                .map(capacity -> row(
                                        Json.key(capacity.asset()),
                                        capacity.site(),
                                        capacity.mode(),
                                        capacity.size(),
                                        capacity.existingSize(),
                                        capacity.asset().unit))),
                new Table(
                        FileNames.PIPE_SIZES,
                        "edge,from,to,length_km,built,diameter_m,new_diameter_m,existing_diameter_m,"
                                + "capacity_t_per_day,peak_t_per_day,carried_t_per_year"
                                + PipeSize.furtherColumns(costed.components()),
                        () -> costed.pipes().stream()
                                .map(size -> Stream.concat(
                                                row(
                                                        size.pipe().edge(),
                                                        size.from(),
                                                        size.to(),
                                                        size.lengthKm(),
                                                        size.pipe().built(),
                                                        size.diameterM(),
                                                        size.newDiameterM(),
                                                        size.existingDiameterM(),
                                                        size.capacityTPerDay(),
                                                        size.peakTPerDay(),
                                                        size.carriedTPerYear())
                                                        .stream(),
                                                size.furtherCells())
                                        .toList())),
                new Table(
                        FileNames.TRUCK_ROUTES,
                        "mode,from,to,one_way_km,carried_t_per_year,trips_per_year",
                        () -> costed.drivenRoutes().stream()
                                .map(route -> row(
                                        route.mode(),
                                        route.from(),
                                        route.to(),
                                        route.oneWayKm(),
                                        costed.yearly(route.loadTPerDay()),
                                        costed.yearly(route.tripsPerDay())))));
    }
}
