package org.hyplan.scenario.clean;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.definition.Parameters;

/** The rule in one investment year, with a preset's defaults filled in. Where a scenario states none, it binds nothing. */
public final class CleanRule {
    /** Whose parameters hold what the scenario states. */
    public static final String OWNER = "clean_hydrogen.rule";

    public static final int DEFAULT_PROJECT_YEARS = 20;

    private static final int NEVER = 10_000;
    private static final int PRESETS_HOURLY_FROM = 2030;

    /** 28.2 g per MJ, at 120 MJ per kg. */
    private static final double RFNBO_CO2_KG_PER_KG = 3.384;

    /** 26 USC 45V with the wage rules met: USD of 2022 per kg, by the highest kg of CO2 per kg. */
    private static final NavigableMap<Double, Double> TIERS_OF_45V =
            new TreeMap<>(Map.of(0.45, 3.0, 1.5, 1.002, 2.5, 0.75, 4.0, 0.6));

    private static final int YEARS_OF_45V = 10;

    private final Scenario year;
    private final Parameters parameters;
    private final Parameters.Values stated;
    private final int startYear;
    private final int from;
    private final int to;
    private final int lastCalendarYear;
    private final List<Producer> producers;
    private final List<Zone> zones;

    private CleanRule(Definition definition, int index) {
        year = definition.scenario().years().get(index);
        parameters = definition.parameters().get(index);
        stated = stated(parameters);
        Rollout rollout = definition.scenario().rollout();
        startYear = rollout == null
                ? (int) stated.number("year", 0)
                : rollout.years().get(0);
        from = rollout == null ? 0 : rollout.years().get(index) - startYear;
        to = rollout == null
                ? (int) stated.number("credit_spread_years", DEFAULT_PROJECT_YEARS)
                : from + rollout.span(index);
        lastCalendarYear = rollout == null ? startYear : startYear + to - 1;
        producers = Producer.all(year, parameters);
        zones = new Zones(year, parameters).of(producers);
    }

    /** @param index that of an investment year, or of a future */
    public static CleanRule of(Definition definition, int index) {
        Futures futures = definition.futures();
        return futures == null
                ? new CleanRule(definition, index)
                : new CleanRule(futures.all().get(index).alone(), 0);
    }

    public static Parameters.Values stated(Parameters parameters) {
        return parameters.byOwner().getOrDefault(OWNER, Parameters.Values.NONE);
    }

    public Scenario scenario() {
        return year;
    }

    public Parameters parameters() {
        return parameters;
    }

    public boolean isStated() {
        return !stated.byKey().isEmpty();
    }

    /** Empty for none. */
    public String preset() {
        return stated.word("preset", "");
    }

    /** An investment year that reaches the switch to hours is matched by the hour throughout. */
    public Window matching() {
        if (lastCalendarYear
                >= stated.number(
                        "hourly_from", preset().isEmpty() || stated.has("matching") ? NEVER : PRESETS_HOURLY_FROM)) {
            return Window.HOUR;
        }
        return window("matching", isRfnbo() ? Window.MONTH : is45v() ? Window.YEAR : Window.STEP);
    }

    public double minMatchedShare() {
        boolean asksForMatching = isRfnbo() || (!is45v() && (stated.has("matching") || stated.has("hourly_from")));
        return stated.number("min_matched_share", asksForMatching ? 1 : 0);
    }

    /** Infinite for none. */
    public double maxCo2KgPerKg() {
        return stated.number(
                "max_co2_kg_per_kg",
                isRfnbo() ? RFNBO_CO2_KG_PER_KG : is45v() ? TIERS_OF_45V.firstKey() : Double.POSITIVE_INFINITY);
    }

    public Window co2Window() {
        return window("co2_window", isRfnbo() ? matching().orShorter(Window.MONTH) : Window.YEAR);
    }

    /** Where all power is matched, a kg counts the same in every window, so one window for the year is enough. */
    public Window co2Window(Producer producer) {
        return !producer.canBeMatched() || minMatchedShare() == 1 || Double.isInfinite(maxCo2KgPerKg())
                ? Window.YEAR
                : co2Window();
    }

    /** What each kg counts for against the ceiling when none of its power is matched. */
    public double unmatchedCo2KgPerKg(Producer producer) {
        return producer.directCo2KgPerKg()
                + (covers(producer) ? stated.number("other_co2_kg_per_kg", 0) : 0)
                + powerCo2KgPerKg(producer);
    }

    /** The part of that which matching takes away. */
    public double powerCo2KgPerKg(Producer producer) {
        double own = producer.isPlant()
                ? parameters
                        .of("plants", producer.id())
                        .number("co2_t_per_mwh", year.technology().grid().co2TPerMwh())
                : new PowerGrids(year.system()).highestCo2TPerMwh(producer.place());
        return producer.mwhPerT() * stated.number("unmatched_co2_t_per_mwh", own);
    }

    public Credit credit() {
        Map.Entry<Double, Double> tier = is45v() ? TIERS_OF_45V.ceilingEntry(maxCo2KgPerKg()) : null;
        boolean earnsOnAll = is45v() || (!isRfnbo() && Double.isFinite(maxCo2KgPerKg()) && minMatchedShare() == 0);
        int first = (int) stated.number("credit_from", startYear) - startYear;
        return Credit.levelled(
                stated.number("credit_per_kg", tier == null ? 0 : tier.getValue()),
                stated.word("credit_on", earnsOnAll ? "all" : "matched").equals("all"),
                first,
                first + (int) stated.number("credit_years", is45v() ? YEARS_OF_45V : NEVER),
                from,
                to,
                year.discountRate());
    }

    /** All of them, under the rule or not. */
    public List<Producer> producers() {
        return producers;
    }

    public boolean covers(Producer producer) {
        return isStated()
                && (stated.has("applies_to")
                        ? producer.isAmong(stated.texts("applies_to"))
                        : producer.isElectrolyser());
    }

    public List<Zone> zones() {
        return zones;
    }

    /** Whether the zone's matched power is simply what its one plant takes from its own farms. */
    public boolean matchesOwnPower(Zone zone) {
        return zone.isOnePlant() && !zone.hasCheapSteps() && matching().isOneStep();
    }

    /** The wind and solar units that a preset leaves out, because they exist already. */
    public List<String> oldRenewables() {
        return preset().isEmpty() || stated.has("renewables")
                ? List.of()
                : new PowerGrids(year.system())
                        .supplies().stream()
                                .filter(unit -> Zones.isWindOrSolar(unit) && Zones.exists(unit))
                                .map(EnergySystem.Unit::id)
                                .toList();
    }

    public boolean is45v() {
        return preset().equals("45v");
    }

    private boolean isRfnbo() {
        return preset().equals("rfnbo");
    }

    private Window window(String key, Window fallback) {
        return Window.valueOf(stated.text(key, fallback.name()).toUpperCase(Locale.ROOT));
    }
}
