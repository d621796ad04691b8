package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.Table.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.StationCost;
import org.hyplan.plan.verify.Account;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Mode;

/** What only a roll-out has: the cost of each year, what is built when, and when stations change their mode. */
final class RolloutTables {
    private RolloutTables() {}

    static List<Table> of(CostedYears costed) {
        return List.of(
                new Table(
                        FileNames.COSTS_BY_YEAR,
                        "year,span_years,present_value_factor,demand_t_per_year,investment,cost_per_year,cost_per_kg,present_cost,co2_t_per_year",
                        () -> costed.years().stream().map(RolloutTables::year)),
                new Table(
                        FileNames.INVESTMENTS,
                        "year," + CostTables.LINE_COLUMNS + ",size,unit,investment,payment_per_year",
                        () -> costed.years().stream().flatMap(RolloutTables::investments)),
                new Table(
                        FileNames.STATION_MODES,
                        "year,station,name,mode,demand_t_per_year,changed_from,pipeline_from_year",
                        () -> IntStream.range(0, costed.scenario().stations().size())
                                .boxed()
                                .flatMap(station -> modes(costed, station))));
    }

    private static List<Object> year(CostedPlan year) {
        Account account = year.account();
        return row(
                account.year(),
                account.span(),
                account.weight(),
                year.scenario().demandTPerYear(),
                account.investment(),
                account.costPerYear(),
                PerKg.of(account.costPerYear(), year.scenario()),
                account.weight() * account.costPerYear(),
                account.emissions().totalTPerYear());
    }

    private static Stream<List<Object>> investments(CostedPlan year) {
        Map<Place, Carrier> carriers = new HashMap<>();
        year.assets().forEach(asset -> carriers.put(asset.place(), asset.carrier()));
        return year.account().purchases().stream()
                .filter(made -> made.size() > CostedPlan.NOISE || made.investment() > 0.5)
                .map(made -> {
                    List<Object> cells = new ArrayList<>(row(year.account().year()));
                    cells.addAll(CostTables.labels(new CostLine(made.item(), made.place(), made.mode(), 0, 0)));
                    cells.addAll(row(
                            made.size(),
                            made.place() instanceof Place.OfAsset asset
                                            && asset.technology().equals("wind")
                                    ? "mw"
                                    : unit(made.item(), carriers.getOrDefault(made.place(), Carrier.HYDROGEN)),
                            made.investment(),
                            made.paymentPerYear()));
                    return cells;
                });
    }

    private static String unit(CostItem item, Carrier carrier) {
        return switch (item) {
            case SOLAR, ELECTROLYSER -> "mw";
            case STORE, STORE_ROOM -> SystemAsset.amountKey(carrier);
            case PIPE -> "m2";
            case FLEET -> "vehicles";
            default -> SystemAsset.rateKey(carrier);
        };
    }

    /** A station has no mode in a year without demand: whichever the plan names, nothing is built for it. */
    static List<String> modesByYear(CostedYears costed, int station) {
        return costed.years().stream()
                .map(year -> year.stationCosts().get(station))
                .map(cost -> cost.demandTPerYear() > 0 ? cost.mode() : "")
                .toList();
    }

    private static Stream<List<Object>> modes(CostedYears costed, int station) {
        List<String> modes = modesByYear(costed, station);
        Object piped = IntStream.range(0, modes.size())
                .filter(i -> costed.scenario()
                        .mode(modes.get(i))
                        .filter(mode -> mode.transport() instanceof Mode.Pipeline)
                        .isPresent())
                .<Object>mapToObj(i -> costed.years().get(i).account().year())
                .findFirst()
                .orElse("");
        return IntStream.range(0, modes.size()).mapToObj(i -> {
            CostedPlan year = costed.years().get(i);
            StationCost cost = year.stationCosts().get(station);
            return row(
                    year.account().year(),
                    cost.station(),
                    year.scenario().stations().get(station).name(),
                    modes.get(i),
                    cost.demandTPerYear(),
                    i == 0 || modes.get(i - 1).equals(modes.get(i)) ? "" : modes.get(i - 1),
                    piped);
        });
    }
}
