package org.hyplan.cli;

import static org.hyplan.cli.Figures.amount;
import static org.hyplan.cli.Figures.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.definition.Reading;

/** What {@code check} says a scenario holds, so that its author sees what was understood. */
final class ScenarioOutline {
    private static final int SITES_SHOWN = 3;

    private final List<String> lines = new ArrayList<>();

    private ScenarioOutline() {}

    static List<String> of(Reading read) {
        Scenario scenario = read.scenario();
        Parameters parameters =
                read.definition().parameters().get(scenario.years().size() - 1);
        ScenarioOutline outline = new ScenarioOutline();
        boolean hasSites = !scenario.stations().isEmpty();
        if (hasSites) {
            outline.add(
                    "Sites",
                    count(scenario.plants().size(), "plant") + ", "
                            + count(scenario.hubs().size(), "hub") + ", "
                            + count(scenario.stations().size(), "station"));
        }
        if (!scenario.system().isEmpty()) {
            outline.system(scenario.system());
        }
        Futures futures = read.definition().futures();
        if (futures == null) {
            outline.years(scenario);
        } else {
            outline.futures(futures);
        }
        outline.time(scenario.time());
        if (hasSites) {
            outline.add("Modes", scenario.modes().stream().map(Mode::name).collect(Collectors.joining(", ")));
            outline.add("Roads", size(scenario.roads()));
            outline.add("Corridors", size(scenario.corridors()));
        }
        read.profiles()
                .forEach((name, reading) -> outline.add(
                        "Profile", name + ": " + reading.replace("; ", System.lineSeparator() + " ".repeat(15))));
        scenario.plants().stream()
                .limit(SITES_SHOWN)
                .forEach(plant -> outline.site("Plant", plant, source(plant, parameters.of("plants", plant.id()))));
        scenario.stations().stream()
                .sorted(Comparator.comparingDouble(station -> -scenario.time().yearly(station.demandTPerDay())))
                .limit(SITES_SHOWN)
                .forEach(station -> outline.site(
                        "Station", station, amount(scenario.time().yearly(station.demandTPerDay())) + " t a year"));
        return outline.lines;
    }

    private void site(String label, Site site, String figures) {
        Location at = site.location();
        add(
                label,
                site.name() + (site.name().equals(site.id()) ? "" : " (" + site.id() + ")")
                        + (at == null ? "" : String.format(Locale.ROOT, " at lon %.4f, lat %.4f", at.lon(), at.lat()))
                        + ": " + figures);
    }

    private static String source(Plant plant, Parameters.Values more) {
        String type = more.text("type", "");
        if (plant.source() instanceof Plant.Reformer supply) {
            return (type.isEmpty() ? "a reformer" : "an import") + " of up to " + amount(supply.maxTPerDay())
                    + " t a day";
        } else if (plant.source() instanceof Plant.SolarElectrolysis solar) {
            String sun = "up to " + amount(solar.maxSolarMw()) + " MW of solar";
            String wind = more.has("max_wind_mw")
                    ? "up to " + amount(more.number("max_wind_mw")) + " MW of wind"
                    : "any amount of wind";
            return switch (type) {
                case "electrolyser" -> "an electrolyser on the grid";
                case "wind" -> wind;
                case "solar_wind" -> sun + ", and " + wind;
                default -> sun;
            };
        }
        return "fed by a node";
    }

    private void system(EnergySystem system) {
        add(
                "System",
                count(system.nodes().size(), "node") + ", "
                        + count(system.units().size(), "unit") + ", "
                        + count(system.stores().size(), "store") + ", "
                        + count(system.links().size(), "link"));
        add("Units", kinds(system.units().stream().map(Unit::technology)));
        add("Stores", kinds(system.stores().stream().map(Store::technology)));
        add("Links", kinds(system.links().stream().map(Link::technology)));
    }

    private void years(Scenario scenario) {
        Rollout rollout = scenario.rollout();
        if (rollout == null) {
            add("Demand", demand(scenario));
            add("Policy", policy(scenario.policy()));
            return;
        }
        add(
                "Years",
                rollout.years().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ", until "
                        + rollout.endYear()
                        + (rollout.foresight() < rollout.years().size()
                                ? ", seeing " + rollout.foresight() + " at a time"
                                : ""));
        for (int i = 0; i < rollout.years().size(); i++) {
            Scenario year = scenario.years().get(i);
            String policy = policy(year.policy());
            add("In " + rollout.years().get(i), demand(year) + (policy.isEmpty() ? "" : "; " + policy));
        }
    }

    private void futures(Futures futures) {
        for (Futures.Future future : futures.all()) {
            Scenario own = future.alone().scenario();
            String policy = policy(own.policy());
            add(
                    "Future",
                    future.name() + " (" + FutureLines.percent(future.probability()) + "): " + demand(own)
                            + (policy.isEmpty() ? "" : "; " + policy));
        }
        if (futures.riskWeight() > 0) {
            add(
                    "Risk",
                    "a weight of " + FutureLines.percent(futures.riskWeight()) + " on the worst "
                            + FutureLines.percent(futures.worstShare()));
        }
    }

    private void time(TimeGrid time) {
        add(
                "Time",
                count(time.steps(), "step") + " over " + amount(time.totalDays() / time.repeats()) + " days"
                        + (time.repeats() == 1 ? "" : ", which count " + amount(time.repeats()) + " times a year"));
    }

    private static String demand(Scenario year) {
        double mwh = year.system().demands().stream()
                .filter(demand -> demand.carrier().isPower())
                .mapToDouble(demand -> 24 * year.time().yearly(demand.rate()))
                .sum();
        return amount(year.demandTPerYear()) + " t" + (mwh > 0 ? " and " + amount(mwh / 1000) + " GWh" : "")
                + " a year";
    }

    private static String policy(Policy policy) {
        List<String> limits = new ArrayList<>();
        if (Double.isFinite(policy.maxCo2TPerYear())) {
            limits.add("at most " + amount(policy.maxCo2TPerYear()) + " t of CO2");
        }
        if (policy.minCleanShare() > 0) {
            limits.add("at least " + amount(100 * policy.minCleanShare()) + "% clean");
        }
        if (policy.minStorageT() > 0) {
            limits.add("at least " + amount(policy.minStorageT()) + " t of storage");
        }
        if (Double.isFinite(policy.maxNewSolarMwPerYear())) {
            limits.add("at most " + amount(policy.maxNewSolarMwPerYear()) + " MW of new solar a year");
        }
        if (Double.isFinite(policy.maxNewPipelineKmPerYear())) {
            limits.add("at most " + amount(policy.maxNewPipelineKmPerYear()) + " km of new pipes a year");
        }
        return String.join(", ", limits);
    }

    /** A pathway's stages go under its name. */
    private static String kinds(Stream<String> technologies) {
        return technologies
                .collect(Collectors.groupingBy(
                        name -> name.split("\\.", 2)[0], LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
                .collect(Collectors.joining(", "));
    }

    private static String size(Network network) {
        return network.edges().isEmpty()
                ? "none"
                : amount(network.lengthKm()) + " km in " + count(network.edges().size(), "candidate link");
    }

    private void add(String label, String text) {
        if (!text.isEmpty()) {
            lines.add(String.format(Locale.ROOT, "  %-10s %s", label, text));
        }
    }
}
