package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.SystemAsset.amountKey;
import static org.hyplan.plan.folder.SystemAsset.rateKey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Link;
import org.hyplan.plan.Margins;
import org.hyplan.plan.SystemPlan;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/**
 * The energy system's sizes, running and prices. A table of steps has a column for each series: a row for each value
 * would make an hourly year five times as large, and too long for a spreadsheet.
 */
final class SystemTables {
    private static final MathContext DIGITS = new MathContext(7);

    private record Wide(String file, Function<CostedPlan, Map<String, Series>> series, List<String> columns) {}

    private final List<Wide> wide = new ArrayList<>();

    /** All years get the same columns: those that are not zero in some year. */
    SystemTables(List<CostedPlan> years) {
        if (!years.get(0).scenario().system().isEmpty()) {
            add(FileNames.SYSTEM_DISPATCH, SystemTables::dispatch, years, false);
            add(FileNames.SYSTEM_LEVELS, SystemTables::levels, years, false);
            add(FileNames.SYSTEM_FLOWS, SystemTables::flows, years, false);
        }
        if (years.stream().anyMatch(year -> !year.plan().margins().prices().isEmpty())) {
            add(FileNames.PRICES, SystemTables::prices, years, true);
        }
    }

    List<Table> of(CostedPlan year) {
        List<Table> tables = new ArrayList<>();
        if (!year.scenario().system().isEmpty()) {
            tables.add(new Table(
                    FileNames.SYSTEM_CAPACITIES,
                    SystemAsset.COLUMNS,
                    () -> year.assets().stream().filter(SystemAsset::matters).map(SystemAsset::row)));
        }
        if (year.components().of(Link.class).stream().anyMatch(link -> link.pipes() != null)) {
            tables.add(new Table(
                    FileNames.SYSTEM_PIPES,
                    "link,from,to,length_km,capacity_t_per_day,peak_t_per_day," + PipeSize.DUTY_COLUMNS,
                    () -> year.assets().stream()
                            .filter(asset -> asset.duty() != null)
                            .map(asset -> Stream.of(
                                            Table.row(
                                                    asset.place().id(),
                                                    asset.place().node(),
                                                    asset.place().to(),
                                                    asset.lengthKm(),
                                                    asset.size().total(),
                                                    asset.peak()),
                                            PipeSize.cells(asset.duty()))
                                    .flatMap(List::stream)
                                    .toList())));
        }
        wide.forEach(table -> tables.add(new Table(
                table.file(),
                Stream.concat(Stream.of("step", "days"), table.columns().stream())
                        .toList(),
                () -> rows(table, year))));
        return tables;
    }

    private void add(
            String file, Function<CostedPlan, Map<String, Series>> series, List<CostedPlan> years, boolean keepZeros) {
        wide.add(new Wide(
                file,
                series,
                years.stream()
                        .flatMap(year -> series.apply(year).entrySet().stream())
                        .filter(column -> keepZeros || column.getValue().max() > CostedPlan.NOISE)
                        .map(Map.Entry::getKey)
                        .distinct()
                        .toList()));
    }

    private static Stream<List<Object>> rows(Wide table, CostedPlan year) {
        Map<String, Series> series = table.series().apply(year);
        Series missing = Series.of(Double.NaN);
        List<Series> columns = table.columns().stream()
                .map(name -> series.getOrDefault(name, missing))
                .toList();
        TimeGrid time = year.scenario().time();
        return IntStream.range(0, columns.isEmpty() ? 0 : time.steps()).mapToObj(step -> {
            List<Object> row = new ArrayList<>(Table.row(step + 1, time.days(step)));
            columns.forEach(column -> row.add(rounded(column.at(step))));
            return row;
        });
    }

    private static Object rounded(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return Math.abs(value) <= CostedPlan.NOISE
                ? BigDecimal.ZERO
                : new BigDecimal(value, DIGITS).stripTrailingZeros();
    }

    private static Map<String, Series> dispatch(CostedPlan year) {
        EnergySystem system = year.scenario().system();
        SystemPlan plan = year.plan().system();
        Map<String, Series> columns = new LinkedHashMap<>();
        for (int i = 0; i < system.units().size(); i++) {
            EnergySystem.Unit unit = system.units().get(i);
            columns.put(
                    unit.id() + ":" + rateKey(unit.measure()),
                    plan.units().get(i).rate());
        }
        for (int i = 0; i < system.stores().size(); i++) {
            SystemPlan.StoreRun run = plan.stores().get(i);
            String unit = rateKey(system.stores().get(i).carrier());
            columns.put(run.id() + ":charge_" + unit, run.charge());
            columns.put(run.id() + ":discharge_" + unit, run.discharge());
        }
        system.demands().forEach(demand -> columns.put(unmet(demand.node(), demand.carrier()), Series.of(0)));
        plan.rationing().forEach(unmet -> columns.put(unmet(unmet.node(), unmet.carrier()), unmet.rate()));
        return columns;
    }

    private static String unmet(String node, Carrier carrier) {
        return node + ":" + carrier.name() + ":rationed_" + rateKey(carrier);
    }

    private static Map<String, Series> levels(CostedPlan year) {
        EnergySystem system = year.scenario().system();
        Map<String, Series> columns = new LinkedHashMap<>();
        for (int i = 0; i < system.stores().size(); i++) {
            SystemPlan.StoreRun run = year.plan().system().stores().get(i);
            columns.put(run.id() + ":level_" + amountKey(system.stores().get(i).carrier()), run.level());
        }
        for (int i = 0; i < system.links().size(); i++) {
            SystemPlan.LinkRun run = year.plan().system().links().get(i);
            String unit = amountKey(system.links().get(i).carrier());
            columns.put(run.id() + ":pack_at_from_" + unit, run.packAtFrom());
            columns.put(run.id() + ":pack_at_to_" + unit, run.packAtTo());
        }
        return columns;
    }

    private static Map<String, Series> flows(CostedPlan year) {
        List<EnergySystem.Link> links = year.scenario().system().links();
        Map<String, Series> columns = new LinkedHashMap<>();
        for (int i = 0; i < links.size(); i++) {
            SystemPlan.LinkRun run = year.plan().system().links().get(i);
            String unit = rateKey(links.get(i).carrier());
            columns.put(run.id() + ":forward_" + unit, run.forward());
            columns.put(run.id() + ":backward_" + unit, run.backward());
        }
        return columns;
    }

    private static Map<String, Series> prices(CostedPlan year) {
        Map<String, Series> columns = new LinkedHashMap<>();
        for (Margins.Price price : year.plan().margins().prices()) {
            columns.put(
                    price.place() + ":" + price.carrier().name()
                            + (price.carrier().isPower() ? ":per_mwh" : ":per_kg"),
                    DemandPrices.inUsersUnits(price));
        }
        return columns;
    }
}
