package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Schedule;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.adapter.PlanReader;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Prices;
import org.hyplan.planner.geography.Corridors;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.sizing.Investing;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** An earlier plan, read as a start for a scenario like its own. */
public final class WarmStart {
    private final Geography geography;
    private final List<Plan> years;

    private WarmStart(Geography geography, List<Plan> years) {
        this.geography = geography;
        this.years = years;
    }

    /** Empty unless the plan has the scenario's years, steps, stations and system assets. */
    public static Optional<WarmStart> of(Geography geography, Plan plan) {
        List<Scenario> scenarios = geography.horizon().years();
        List<Plan> given = plan.years();
        if (given.size() != scenarios.size()) {
            return Optional.empty();
        }
        List<Plan> plans = IntStream.range(0, given.size())
                .mapToObj(year -> withForcedModes(given.get(year), scenarios.get(year)))
                .toList();
        boolean fits = geography.horizon().committed().isEmpty()
                && IntStream.range(0, plans.size()).allMatch(year -> fits(scenarios.get(year), plans.get(year)));
        return fits ? Optional.of(new WarmStart(geography, plans)) : Optional.empty();
    }

    /** Its last year. */
    public Plan plan() {
        return years.get(years.size() - 1);
    }

    /** The plan itself, with other marginal costs in each of its years. */
    public Plan withMargins(IntFunction<Margins> ofYear) {
        return Plan.ofYears(IntStream.range(0, years.size())
                .mapToObj(year -> with(years.get(year), years.get(year).stationModes(), ofYear.apply(year)))
                .toList());
    }

    /** A station that now has only one mode takes it. The plan then fails the verifier, but its design is still a start. */
    private static Plan withForcedModes(Plan plan, Scenario scenario) {
        Map<String, String> modes = new LinkedHashMap<>(plan.stationModes());
        scenario.stations().stream()
                .filter(station -> station.modes().size() == 1)
                .forEach(station -> modes.replace(station.id(), station.modes().get(0)));
        return with(plan, modes, plan.margins());
    }

    private static Plan with(Plan plan, Map<String, String> stationModes, Margins margins) {
        return new Plan(
                stationModes,
                plan.reformers(),
                plan.electrolysers(),
                plan.conditioners(),
                plan.stores(),
                plan.hubCompressors(),
                plan.pipes(),
                plan.truckRoutes(),
                plan.fleets(),
                plan.nodeIntakes(),
                plan.system(),
                margins,
                plan.investments(),
                List.of());
    }

    /** Its modes, pipes and units, where the scenario leaves them open. */
    public Choices choices() {
        Map<Choices.Unit, Boolean> units = new LinkedHashMap<>();
        Choices.optionalUnits(geography.scenario())
                .forEach(unit -> units.put(
                        unit,
                        years.stream()
                                .flatMap(year -> year.conditioners().stream())
                                .anyMatch(built -> built.built()
                                        && built.plant().equals(unit.plant())
                                        && built.mode().equals(unit.mode()))));
        List<Choices.Design> designs = new ArrayList<>();
        Set<String> taken = new TreeSet<>();
        List<Schedule> schedules = PlanReader.read(geography.components(), Plan.ofYears(years));
        for (int year = 0; year < years.size(); year++) {
            Set<Integer> edges = years.get(year).pipes().stream()
                    .filter(Plan.Pipe::built)
                    .map(Plan.Pipe::edge)
                    .collect(Collectors.toSet());
            List<Corridors.Segment> segments = geography.year(year).corridors().segments();
            designs.add(new Choices.Design(
                    years.get(year).stationModes(),
                    IntStream.range(0, segments.size())
                            .filter(i -> edges.contains(segments.get(i).edges().get(0)))
                            .boxed()
                            .collect(Collectors.toSet())));
            taken.addAll(Investing.choicesOf(geography.horizon(), year, schedules.get(year)));
        }
        return new Choices(units, 0, Set.of(), designs, taken);
    }

    /** Those of its plants, and their mean for the origins that it has none for. */
    public List<Prices> prices() {
        return IntStream.range(0, years.size())
                .mapToObj(year ->
                        Prices.guess(geography.year(year), years.get(year).margins()))
                .toList();
    }

    /** Its sizes and store levels, by the names that a model gives them. */
    public Map<String, Double> values(Model model) {
        return model.valuesIn(PlanReader.read(geography.components(), Plan.ofYears(years)));
    }

    private static boolean fits(Scenario scenario, Plan plan) {
        EnergySystem system = scenario.system();
        Stream<Series> series = Stream.of(
                        plan.margins().prices().stream().map(Margins.Price::perAmount),
                        plan.conditioners().stream().map(Plan.Conditioner::feedTPerDay),
                        plan.system().stores().stream().map(SystemPlan.StoreRun::level))
                .flatMap(some -> some);
        return series.allMatch(values ->
                        values.size() == 1 || values.size() == scenario.time().steps())
                && scenario.stations().stream()
                        .allMatch(station ->
                                station.modes().contains(plan.stationModes().getOrDefault(station.id(), "")))
                && same(
                        system.units().stream().map(unit -> unit.id() + (unit.sizing() == null)),
                        plan.system().units().stream()
                                .limit(system.units().size())
                                .map(unit -> unit.id() + (unit.size() == null)))
                && same(
                        system.stores().stream().map(store -> store.id() + (store.rate() == null)),
                        plan.system().stores().stream().map(store -> store.id() + (store.rate() == null)))
                && same(
                        system.links().stream().map(EnergySystem.Link::id),
                        plan.system().links().stream().map(SystemPlan.LinkRun::id));
    }

    private static boolean same(Stream<String> one, Stream<String> other) {
        return one.toList().equals(other.toList());
    }
}
