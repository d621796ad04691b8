package org.hyplan.scenario.profile;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.series.Use;

/** Reads the demand for hydrogen of a station or a node: given outright, or estimated from its vehicles. */
public final class HydrogenDemand {
    public static final List<String> KEYS = List.of("demand_t_per_year", "demand_t_per_day", "vehicles");

    private final StepValues steps;
    private final Node vehicleTypes;
    private final double scale;
    private final Findings findings;
    private final Set<String> usedTypes = new HashSet<>();

    public HydrogenDemand(Node root, StepValues steps, Findings findings) {
        this.steps = steps;
        this.findings = findings;
        vehicleTypes = root.get("vehicle_types");
        scale = root.get("demand_scale").number(1);
    }

    public double scale() {
        return scale;
    }

    public static boolean isStated(Row row) {
        return KEYS.stream().anyMatch(key -> row.get(key).given());
    }

    /** In t/day: a value for each step, or one for all. Empty after an error. */
    public Optional<Series> read(Row row) {
        // A row's own demand replaces a default in any unit.
        Node source = KEYS.stream().anyMatch(key -> row.own().get(key).given()) ? row.own() : row.defaults();
        Node daily = source.get("demand_t_per_day");
        Node vehicles = source.get("vehicles");
        Node profile = row.get("demand_profile");
        if (KEYS.stream().filter(key -> source.get(key).given()).count() != 1) {
            findings.error(
                    row.own(),
                    "give either demand_t_per_year or demand_t_per_day"
                            + (vehicleTypes.given() || vehicles.given() ? " or vehicles." : "."));
            return Optional.empty();
        }
        double yearly = vehicles.given()
                ? ofVehicles(vehicles)
                : source.get("demand_t_per_year").number();
        TimeGrid grid = steps.time();
        if (grid == null) {
            return Optional.empty();
        }
        if (daily.is(Kind.LIST)) {
            if (row.own().get("demand_profile").given()) {
                findings.error(profile, "a list of demands has its own shape. Remove the profile, or give one number.");
            }
            Series listed = steps.listed(daily);
            return listed.equals(StepValues.FAULTY) ? Optional.empty() : Optional.of(StepValues.times(listed, scale));
        }
        double mean = scale * (daily.given() ? daily.number() : yearly / grid.totalDays());
        if (!profile.given() && !steps.profiles().has("demand")) {
            return Optional.of(Series.of(mean));
        }
        return steps.profiles().demand(profile, row.id(), Use.SHAPE).map(shape -> spread(mean, shape, grid));
    }

    public static Series spread(double mean, Series shape, TimeGrid grid) {
        double meanOfShape = grid.yearly(shape) / grid.totalDays();
        return Series.of(grid.steps(), step -> mean * (shape.get(step) / meanOfShape));
    }

    public void warnOfUnused() {
        vehicleTypes.entries().forEach((name, type) -> {
            if (!usedTypes.contains(name)) {
                findings.warn(type, "no row has such vehicles. Give their number as vehicles." + name + ".");
            }
        });
    }

    private double ofVehicles(Node stocks) {
        Set<String> known = vehicleTypes.entries().keySet();
        if (stocks.is(Kind.SCALAR) && known.size() != 1) {
            findings.error(
                    stocks,
                    "a lone number needs exactly one entry under vehicle_types, but there are " + known.size()
                            + ". Give the stocks by type, as vehicles.bus.");
            return Double.NaN;
        }
        Map<String, Node> byType =
                stocks.is(Kind.SCALAR) ? Map.of(known.iterator().next(), stocks) : stocks.entries();
        double tPerYear = stocks.is(Kind.INVALID) ? Double.NaN : 0;
        for (Map.Entry<String, Node> stock : byType.entrySet()) {
            Node type = vehicleTypes.get(stock.getKey());
            usedTypes.add(stock.getKey());
            if (!type.given()) {
                findings.error(
                        stock.getValue(),
                        "there is no vehicle type " + stock.getKey() + ". Add it under vehicle_types."
                                + Spelling.suggest(stock.getKey(), known));
                return Double.NaN;
            }
            tPerYear += stock.getValue().number()
                    * findings.require(type.get("hydrogen_share")).number()
                    * findings.require(type.get("km_per_year")).number()
                    * findings.require(type.get("kg_per_100_km")).number()
                    / 100_000;
        }
        return tPerYear;
    }
}
