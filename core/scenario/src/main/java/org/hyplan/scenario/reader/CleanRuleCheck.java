package org.hyplan.scenario.reader;

import static org.hyplan.scenario.document.Findings.show;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.clean.PowerGrids;
import org.hyplan.scenario.clean.Producer;
import org.hyplan.scenario.clean.Window;
import org.hyplan.scenario.clean.Zone;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.definition.Samples;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.profile.Profile;

/** Refuses a rule for clean hydrogen that the data cannot carry or that has no effect, and warns of its blind spots. */
final class CleanRuleCheck {
    private static final double HOUR_IN_DAYS = 1 / 24.0 + 1e-9;
    private static final double LONGEST_MONTH_DAYS = 31;
    private static final int MOST_NAMED = 5;
    private static final List<String> MAY_DIFFER = List.of(
            "min_matched_share",
            "max_co2_kg_per_kg",
            "other_co2_kg_per_kg",
            "unmatched_co2_t_per_mwh",
            "credit_per_kg",
            "cheap_below_per_mwh");

    private final Definition definition;
    private final Scenario year;
    private final Parameters parameters;
    private final Parameters.Values stated;
    private final CleanRule rule;
    private final List<Producer> covered;
    private final Node section;
    private final Findings findings;

    private CleanRuleCheck(Definition definition, int index, Node section, Findings findings) {
        this.definition = definition;
        this.section = section;
        this.findings = findings;
        rule = CleanRule.of(definition, index);
        year = rule.scenario();
        parameters = rule.parameters();
        stated = CleanRule.stated(parameters);
        covered = rule.producers().stream().filter(rule::covers).toList();
    }

    /** @param coarse by name, the capacity factors that do not show the hours of the day */
    static void run(Definition definition, Node section, Map<String, Profile> coarse, Findings findings) {
        if (!SharedTerms.require(definition, CleanRule.OWNER, MAY_DIFFER, section, findings)) {
            return;
        }
        for (int index = 0; index < definition.parametersByPeriod().size(); index++) {
            CleanRuleCheck check = new CleanRuleCheck(definition, index, section, findings);
            int errors = findings.errorCount();
            check.names();
            check.dates();
            if (findings.errorCount() == errors) {
                check.idleKeys();
                check.windows(coarse);
                check.blindSpots();
            }
        }
    }

    private void names() {
        EnergySystem system = year.system();
        known(
                "applies_to",
                stated.texts("applies_to"),
                "plant or unit that makes hydrogen",
                Stream.concat(
                        Stream.of("all"),
                        rule.producers().stream().flatMap(each -> Stream.of(each.id(), each.type()))));
        known(
                "renewables",
                stated.texts("renewables"),
                "unit that supplies power, or store of power,",
                Stream.concat(
                        new PowerGrids(system)
                                .supplies().stream().flatMap(unit -> Stream.of(unit.id(), unit.technology())),
                        system.stores().stream()
                                .filter(store -> store.carrier().isPower())
                                .flatMap(store -> Stream.of(store.id(), store.technology()))));
        List<String> places = stated.items("zones").stream()
                .flatMap(zone -> stated.texts(zone).stream())
                .toList();
        known(
                "zones",
                places,
                "plant or node",
                Stream.concat(
                        year.plants().stream().map(Plant::id),
                        system.nodes().stream().map(EnergySystem.Node::id)));
        places.stream()
                .filter(place -> Collections.frequency(places, place) > 1)
                .forEach(place ->
                        findings.error(section.get("zones"), place + " is listed twice. It can be in only one zone."));
        if (covered.isEmpty() && !stated.has("applies_to")) {
            findings.error(
                    section, "there is no electrolyser for this to apply to. Name other producers under applies_to.");
        }
    }

    private void known(String key, List<String> names, String what, Stream<String> candidates) {
        Set<String> known = candidates.collect(Collectors.toCollection(LinkedHashSet::new));
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> findings.error(
                        section.get(key), "no " + what + " is called " + name + "." + Spelling.suggest(name, known)));
    }

    private void dates() {
        if (definition.scenario().rollout() != null) {
            refuse("year", "a roll-out has its own years. Remove this.");
            refuse("credit_spread_years", "a roll-out pays the credit in its own years. Remove this.");
        } else if (!stated.has("year")
                && (stated.has("hourly_from")
                        || stated.has("credit_from")
                        || (stated.has("preset") && !stated.has("matching")))) {
            findings.error(
                    section.get("year"),
                    "this value is missing, and the rule's dates need it. Give the year that the plan stands for, such as 2030.");
        }
    }

    private void idleKeys() {
        boolean hasCeiling = Double.isFinite(rule.maxCo2KgPerKg());
        if (!hasCeiling) {
            refuse("co2_window", "this has no effect without max_co2_kg_per_kg. Give that, or remove this.");
        }
        if (!stated.has("credit_per_kg") && rule.credit().perKg() == 0) {
            Stream.of("credit_on", "credit_from", "credit_years", "credit_spread_years")
                    .forEach(
                            key -> refuse(key, "this has no effect without credit_per_kg. Give that, or remove this."));
            if (rule.is45v()) {
                refuse(
                        "max_co2_kg_per_kg",
                        "45V pays nothing above 4 kg of CO2 per kg. Lower this, or give credit_per_kg.");
            }
        }
        if (rule.zones().stream().noneMatch(Zone::hasCheapSteps) && stated.has("cheap_below_per_mwh")) {
            findings.warn(
                    section.get("cheap_below_per_mwh"),
                    "no step is that cheap. This looks at a plant's price_profile, and at units that buy power at a price by step.");
        }
        if (rule.is45v()
                && !stated.has("credit_per_kg")
                && !List.of("USD", "$", "US$").contains(year.currency())) {
            findings.warn(
                    section.get("preset"),
                    "the credit of " + show(rule.credit().perKg()) + " is in USD of 2022, and is not converted to "
                            + year.currency() + ". Give credit_per_kg.");
        }
    }

    private void windows(Map<String, Profile> coarse) {
        TimeGrid time = year.time();
        double longestDays = IntStream.range(0, time.steps())
                .mapToDouble(time::durationDays)
                .max()
                .orElse(0);
        String steps = "steps of "
                + (longestDays < 1
                        ? show(24 * longestDays) + " hours"
                        : show(longestDays) + (longestDays == 1 ? " day" : " days"));
        Node matching = section.get(Stream.of("hourly_from", "matching")
                .filter(key -> stated.has(key) && (key.equals("matching") || rule.matching() == Window.HOUR))
                .findFirst()
                .orElse("preset"));
        for (Zone zone : rule.zones()) {
            Optional<Producer> first =
                    zone.electrolysers().stream().filter(rule::covers).findFirst();
            if (first.isEmpty() || !zone.hasRenewables()) {
                continue;
            }
            if (isShorter(rule.matching(), longestDays)
                    && !(rule.matching() == Window.HOUR && rule.matchesOwnPower(zone))) {
                findings.error(
                        matching,
                        "matching by the " + rule.matching().word() + " needs steps no longer than that, and there are "
                                + steps + ". Shorten them under time, or match over a longer window.");
            } else if (rule.matching() == Window.HOUR) {
                coarseWeather(zone, coarse)
                        .ifPresent(weather -> findings.error(
                                matching,
                                "matching by the hour needs hourly weather, and " + weather
                                        + " has longer periods. Give hourly values, or match by month or year."));
            }
            if (isShorter(rule.co2Window(first.get()), longestDays)) {
                findings.error(
                        section.get("co2_window"),
                        "a ceiling for each " + rule.co2Window().word()
                                + " needs steps no longer than that, and there are " + steps
                                + ". Shorten them under time, or give a longer co2_window.");
            }
        }
        if (isShorter(Window.HOUR, longestDays)) {
            refuse(
                    "cheap_below_per_mwh",
                    "cheap hours cannot be told apart in " + steps
                            + ". Write time: {hours_per_step: 1}, or remove this.");
        }
    }

    private static boolean isShorter(Window window, double stepDays) {
        return (window == Window.HOUR && stepDays > HOUR_IN_DAYS)
                || (window == Window.MONTH && stepDays > LONGEST_MONTH_DAYS);
    }

    private Optional<String> coarseWeather(Zone zone, Map<String, Profile> coarse) {
        for (Plant plant : year.plants()) {
            if (zone.farms().contains(plant.id()) && plant.source() instanceof Plant.SolarElectrolysis site) {
                Optional<Samples> wind = parameters.of("plants", plant.id()).samples("wind_profile");
                if (Stream.concat(
                                Stream.of(site.capacityFactors()), wind.stream().map(Samples::byStep))
                        .anyMatch(weather -> isCoarse(weather, coarse))) {
                    return Optional.of("that of the plant " + plant.id());
                }
            }
        }
        return coarse.entrySet().stream()
                .filter(profile -> varies(profile.getValue().means().stream())
                        && zone.generators().stream()
                                .anyMatch(unit -> unit.running()
                                        .availability()
                                        .equals(profile.getValue().means())))
                .map(profile -> "the profile " + profile.getKey())
                .findFirst();
    }

    /** A step has a value for each of its hours, or for each hour of its typical day. */
    private boolean isCoarse(List<Series> weather, Map<String, Profile> coarse) {
        return varies(weather.stream().flatMapToDouble(Series::stream))
                && (coarse.values().stream()
                                .anyMatch(profile -> profile.samples().equals(weather))
                        || IntStream.range(0, weather.size())
                                .anyMatch(step -> weather.get(step).size()
                                        < Math.min(
                                                24, Math.floor(24 * year.time().days(step) + 1e-6))));
    }

    private static boolean varies(DoubleStream values) {
        return values.distinct().limit(2).count() > 1;
    }

    private void blindSpots() {
        boolean restricts = rule.minMatchedShare() > 0 || Double.isFinite(rule.maxCo2KgPerKg());
        if (restricts && !stated.has("applies_to") && year.policy().minCleanShare() == 0) {
            warn(
                    section,
                    rule.producers().stream()
                            .filter(each -> !rule.covers(each))
                            .map(Producer::id)
                            .toList(),
                    "the rule covers only electrolysers, so these may supply any demand outside it: %s. Require a"
                            + " policy.min_clean_share, or say what the rule covers with applies_to.");
        }
        warn(
                section,
                covered.stream().filter(this::cannotRun).map(Producer::id).toList(),
                "these cannot keep the rule, and so cannot run: %s. An electrolyser needs renewables in its zone; see renewables and zones.");
        warn(
                section.get("preset"),
                rule.oldRenewables(),
                "the rule asks for new generators, so these units with existing capacity do not count: %s. To count them, list all that count under renewables.");
        if (stated.has("preset")) {
            warn(
                    section.get("preset"),
                    year.plants().stream()
                            .filter(plant -> (plant.source() instanceof Plant.SolarElectrolysis site
                                            && site.existingSolarMw() > 0)
                                    || parameters.of("plants", plant.id()).number("existing_wind_mw", 0) > 0)
                            .map(Plant::id)
                            .toList(),
                    "the existing farms of these plants are counted as new enough for the rule: %s. Check their age.");
        }
    }

    private boolean cannotRun(Producer producer) {
        boolean hasRenewables = rule.zones().stream()
                .anyMatch(zone -> zone.hasRenewables() && zone.electrolysers().contains(producer));
        return (producer.isElectrolyser() && !hasRenewables && rule.minMatchedShare() > 0)
                || rule.unmatchedCo2KgPerKg(producer) - (hasRenewables ? rule.powerCo2KgPerKg(producer) : 0)
                        > rule.maxCo2KgPerKg() + 1e-9;
    }

    private void warn(Node at, List<String> ids, String message) {
        if (!ids.isEmpty()) {
            String named = String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)));
            findings.warn(
                    at,
                    message.replace(
                            "%s",
                            ids.size() > MOST_NAMED ? named + " and " + (ids.size() - MOST_NAMED) + " more" : named));
        }
    }

    private void refuse(String key, String message) {
        if (stated.has(key)) {
            findings.error(section.get(key), message);
        }
    }
}
