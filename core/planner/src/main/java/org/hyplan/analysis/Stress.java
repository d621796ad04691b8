package org.hyplan.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.compiler.Compiler;
import org.hyplan.compiler.Conditions;
import org.hyplan.component.Asset;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.Demand;
import org.hyplan.input.Problem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Reading;

/** Holds a plan's design, operates it in a changed scenario, and compares that with planning anew. */
public final class Stress implements Inquiry {
    /** By default, hydrogen that is not delivered costs this many times the plan's mean. */
    private static final double SHORTFALL_PER_MEAN_COST = 10;
    /** Roughly what electrolysis takes: it puts power and hydrogen on one scale for the default prices. */
    private static final double MWH_PER_T = 50;
    /** Lost load is commonly valued at some fifty times the cost of power. */
    private static final double LOST_LOAD_PER_MEAN_COST = 50;
    /** Of a place's demand: less than this is a solver's rounding. */
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    private final BasePlan base;
    private final List<String> overrides;
    private final Reading changed;
    private final Definition held;
    private final double gap;
    private final double shortfallPerKg;
    private final double shortfallPerMwh;

    /**
     * @param perKg the price of a shortfall, or NaN for the default; likewise {@code perMwh}
     * @throws InputException when a change is invalid, or the design cannot be held under it
     */
    public Stress(BasePlan base, StressedScenario scenario, double gap, double perKg, double perMwh)
            throws IOException {
        this.base = base;
        this.gap = gap;
        overrides = scenario.overrides();
        changed = scenario.read(base);
        double meanPerT = Math.max(
                1,
                Math.abs(base.costPerYear())
                        / Math.max(1, base.scenario().demandTPerYear() + powerMwhPerYear() / MWH_PER_T));
        shortfallPerKg = Double.isNaN(perKg) ? rounded(SHORTFALL_PER_MEAN_COST * meanPerT / 1000) : perKg;
        shortfallPerMwh = Double.isNaN(perMwh) ? rounded(LOST_LOAD_PER_MEAN_COST * meanPerT / MWH_PER_T) : perMwh;
        held = new HeldDesign(base, changed.definition())
                .variant()
                .inEachYear(year -> {
                    year.put(Conditions.SHORTFALL, "price", "per_kg", shortfallPerKg);
                    year.put(Conditions.SHORTFALL, "price", "per_mwh", shortfallPerMwh);
                })
                .named("the design held");
    }

    @Override
    public Conclusion pursue(Solves solves) {
        List<Finding> found = solves.of(List.of(
                // Shortfall swells the cost, and a tenth of the gap keeps it from hiding behind that.
                new Trial("held", "the design held", () -> held, gap / 10, false),
                new Trial("replanned", "planned anew", changed::definition, gap, false)));
        return (folder, progress, stopped) -> results(found.get(0), found.get(1));
    }

    private ObjectNode results(Finding operated, Finding replanned) {
        Scenario scenario = changed.scenario();
        ObjectNode root = base.heading("stress");
        overrides.forEach(root.putArray("changes")::add);
        root.putObject("shortfall_price").put("per_kg", shortfallPerKg).put("per_mwh", shortfallPerMwh);
        root.put("demand_t_per_year", scenario.demandTPerYear());
        stages(root.withObjectProperty("plan"), base.audited());
        ObjectNode asHeld = outline(root.putObject("held"), operated);
        ObjectNode anew = outline(root.putObject("replanned"), replanned);
        ArrayNode places = root.putArray("shortfalls");
        double beyondEquipment = 0;
        if (operated.hasPlan()) {
            ComponentModel model = Compiler.compile(held);
            Audited audited = Audited.of(model, operated.plan());
            beyondEquipment = shortfalls(model, audited, asHeld, places);
            stages(asHeld, audited);
            ObjectNode byStage = asHeld.withObjectProperty("cost_per_year_by_stage");
            double penalty = byStage.path("rationing").asDouble() + beyondEquipment;
            byStage.put("rationing", penalty);
            Figures.putMoney(asHeld, "shortfall_cost", penalty, scenario);
            Figures.putMoney(
                    asHeld, "cost_without_shortfall", operated.costPerYear() + beyondEquipment - penalty, scenario);
        }
        if (replanned.hasPlan()) {
            stages(anew, Audited.of(Compiler.compile(changed.definition()), replanned.plan()));
        }
        double cost = operated.costPerYear() + beyondEquipment;
        double bound = operated.lowerBoundPerYear() + beyondEquipment;
        Figures.putMoney(Figures.putMoney(asHeld, "cost", cost, scenario), "lower_bound", bound, scenario);
        Figures.putMoney(
                Figures.putMoney(anew, "cost", replanned.costPerYear(), scenario),
                "lower_bound",
                replanned.lowerBoundPerYear(),
                scenario);
        ObjectNode regret = root.putObject("regret");
        Figures.putMoney(regret, "found", cost - replanned.costPerYear(), scenario);
        Figures.putMoney(regret, "least", bound - replanned.costPerYear(), scenario);
        Figures.putMoney(regret, "most", cost - replanned.lowerBoundPerYear(), scenario);
        notes().forEach(root.withArrayProperty("notes")::add);
        return root;
    }

    private static ObjectNode outline(ObjectNode node, Finding finding) {
        return node.put("status", finding.status())
                .put("folder", finding.path())
                .put("problem", finding.problem().isEmpty() ? null : finding.problem());
    }

    private static void stages(ObjectNode node, Audited audited) {
        ObjectNode byStage = node.put(
                        "co2_t_per_year", audited.verification().emissions().totalTPerYear())
                .putObject("cost_per_year_by_stage");
        for (Stage stage : Stage.values()) {
            byStage.put(
                    stage.name().toLowerCase(Locale.ROOT),
                    audited.verification().ledger().stream()
                            .filter(line -> line.stage() == stage)
                            .mapToDouble(CostLine::costPerYear)
                            .sum());
        }
    }

    /** Lists each place and year that goes short. Returns the cost of the demand that the solve never saw, as it is beyond a station's equipment. */
    private double shortfalls(ComponentModel model, Audited audited, ObjectNode totals, ArrayNode places) {
        double beyondEquipment = 0;
        double[] levelised = new double[2];
        List<ObjectNode> rows = new ArrayList<>();
        for (int year = 0; year < model.years().size(); year++) {
            Scenario wanted = changed.scenario().years().get(year);
            Map<String, Station> stations =
                    wanted.stations().stream().collect(Collectors.toMap(Station::id, station -> station));
            double share = Figures.share(changed.scenario(), year);
            for (Demand demand : model.years().get(year).of(Demand.class)) {
                String id = demand.name().owner();
                Station station = demand.name().inSystem() ? null : stations.get(id);
                Carrier carrier = demand.supplies().get(0).bus().measure();
                Series all = station == null ? demand.rate() : station.demandTPerDay();
                Series rationed = audited.years().get(year).schedule().get(demand.name());
                Series unmet = Series.of(
                        wanted.time().steps(),
                        step -> all.at(step) - demand.rate().at(step) + rationed.at(step));
                ToDoubleFunction<Series> yearly =
                        rate -> carrier.amountPerDay() * wanted.time().yearly(rate);
                double cut = yearly.applyAsDouble(all) - yearly.applyAsDouble(demand.rate());
                beyondEquipment += share * cut * demand.rationingPerAmount();
                if (yearly.applyAsDouble(unmet) > NEGLIGIBLE_SHARE * (1 + yearly.applyAsDouble(all))) {
                    levelised[carrier.isPower() ? 1 : 0] += share * yearly.applyAsDouble(unmet);
                    rows.add(places.objectNode()
                            .put("place", id)
                            .put("name", station == null ? id : station.name())
                            .put("year", Figures.calendarYear(changed.scenario(), year))
                            .put("carrier", carrier.name())
                            .put("unit", carrier.amountUnit())
                            .put("demand_per_year", yearly.applyAsDouble(all))
                            .put("unmet_per_year", yearly.applyAsDouble(unmet))
                            .put("beyond_equipment_per_year", cut)
                            .put(
                                    "short_days",
                                    IntStream.range(0, unmet.size())
                                            .filter(step -> unmet.get(step) > NEGLIGIBLE_SHARE * (1 + all.at(step)))
                                            .mapToDouble(wanted.time()::days)
                                            .sum()));
                }
            }
        }
        rows.sort(Comparator.comparingDouble(row -> -row.path("unmet_per_year").asDouble()));
        places.addAll(rows);
        totals.put("shortfall_t_per_year", levelised[0]).put("shortfall_mwh_per_year", levelised[1]);
        return beyondEquipment;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (overrides.stream().anyMatch(override -> override.contains("demand_scale"))) {
            notes.add("A demand scale multiplies the plan's own demand, in every year.");
        }
        if (base.model().years().get(0).hydraulics().isPresent()) {
            notes.add("Boosters on the corridors are not held: they are chosen for the new flows, and paid for.");
        }
        Components before = base.model().years().get(0);
        if (Compiler.compile(changed.definition()).years().get(0).of(Asset.class).stream()
                .anyMatch(asset -> asset.capitalShare().isPresent()
                        && before.find(asset.key())
                                .filter(old -> !old.sizing()
                                        .tiers()
                                        .equals(asset.sizing().tiers()))
                                .isPresent())) {
            notes.add(
                    "Solar farms that are priced by lcoe_per_mwh pay it on their possible output, so less sun makes them cheaper. To hold their cost, price them by capex.");
        }
        Set<String> known = base.summary()
                .path("warnings")
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
        changed.warnings().stream()
                .filter(warning -> known.stream().noneMatch(old -> old.endsWith(warning.message())))
                .map(Problem::toString)
                .forEach(notes::add);
        return notes;
    }

    private double powerMwhPerYear() {
        return base.scenario().system().demands().stream()
                .filter(demand -> demand.carrier().isPower())
                .mapToDouble(demand ->
                        demand.carrier().amountPerDay() * base.scenario().time().yearly(demand.rate()))
                .sum();
    }

    private static double rounded(double price) {
        return BigDecimal.valueOf(price).round(new MathContext(2)).doubleValue();
    }
}
