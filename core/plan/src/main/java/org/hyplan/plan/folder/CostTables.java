package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.CostedPlan.perKg;
import static org.hyplan.plan.folder.Table.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.cost.StationCost;
import org.hyplan.scenario.Station;

/** Four views of the yearly cost. Each adds up to the total, but the stations' leave out an energy system's own demand. */
final class CostTables {
    private static final String SHARE_COLUMNS = "demand_t_per_year,cost_per_year,cost_per_kg,"
            + Arrays.stream(Stage.values())
                    .map(stage -> Json.key(stage) + "_per_year")
                    .collect(Collectors.joining(","))
            + ",of_which_idle_per_year";

    static final String LINE_COLUMNS = "stage,item,mode,site,to,edge,asset,technology";

    private CostTables() {}

    static List<Table> of(CostedPlan costed) {
        List<Station> stations = costed.scenario().stations();
        return List.of(
                new Table(
                        FileNames.COST_LEDGER,
                        LINE_COLUMNS + ",detail,investment,cost_per_year",
                        () -> costed.account().ledger().stream().map(CostTables::line)),
                new Table(
                        FileNames.COSTS_BY_STAGE,
                        "stage,investment,cost_per_year,cost_per_kg",
                        () -> Arrays.stream(Stage.values()).map(stage -> stage(costed, stage))),
                new Table(
                        FileNames.COSTS_BY_MODE,
                        "mode,stations," + SHARE_COLUMNS,
                        () -> costed.scenario().modes().stream().map(mode -> {
                            List<StationCost> costs = costed.stationCosts(mode.name());
                            return share(costs, mode.name(), costs.size());
                        })),
                new Table(
                        FileNames.COSTS_BY_STATION,
                        "station,name,mode," + SHARE_COLUMNS,
                        () -> IntStream.range(0, stations.size()).mapToObj(i -> {
                            StationCost cost = costed.stationCosts().get(i);
                            return share(
                                    List.of(cost),
                                    cost.station(),
                                    stations.get(i).name(),
                                    cost.mode());
                        })));
    }

    private static List<Object> line(CostLine line) {
        List<Object> cells = new ArrayList<>(labels(line));
        cells.addAll(row(
                line.place() instanceof Place.AtNode at ? at.carrier().name() : line.detail(),
                line.investment(),
                line.costPerYear()));
        return cells;
    }

    /** The cells of {@link #LINE_COLUMNS}. */
    static List<Object> labels(CostLine line) {
        List<Object> cells = new ArrayList<>(
                row(Json.key(line.stage()), Json.key(line.item()), Objects.requireNonNullElse(line.mode(), "")));
        cells.addAll(where(line.place()));
        return cells;
    }

    private static List<Object> where(Place place) {
        if (place instanceof Place.OfAsset asset) {
            return row(asset.node(), asset.to(), "", asset.id(), asset.technology());
        } else if (place instanceof Place.OnRoute route) {
            return row(route.from(), route.to(), "", "", "");
        } else if (place instanceof Place.OnCorridor corridor) {
            return row("", "", corridor.edge(), "", "");
        }
        return row(
                place instanceof Place.AtSite at ? at.site() : place instanceof Place.AtNode at ? at.node() : "",
                "",
                "",
                "",
                "");
    }

    private static List<Object> stage(CostedPlan costed, Stage stage) {
        List<CostLine> lines = costed.ledger(stage);
        double cost = lines.stream().mapToDouble(CostLine::costPerYear).sum();
        return row(
                Json.key(stage),
                lines.stream().mapToDouble(CostLine::investment).sum(),
                cost,
                PerKg.of(cost, costed.scenario()));
    }

    private static List<Object> share(List<StationCost> costs, Object... labels) {
        double demand = costs.stream().mapToDouble(StationCost::demandTPerYear).sum();
        double total = costs.stream().mapToDouble(StationCost::costPerYear).sum();
        List<Object> cells = new ArrayList<>(row(labels));
        cells.addAll(row(demand, total, perKg(total, demand)));
        for (Stage stage : Stage.values()) {
            cells.add(costs.stream()
                    .mapToDouble(cost -> cost.costPerYearByStage().getOrDefault(stage, 0.0))
                    .sum());
        }
        cells.add(costs.stream().mapToDouble(StationCost::idleCostPerYear).sum());
        return cells;
    }
}
