package org.hyplan.planner.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Station;

/** The whole-number variables of a model, by what they decide. */
public final class Decisions {
    /** Those of one year. */
    public static final class Year {
        public final Map<String, Map<String, Linear>> modesByStation = new LinkedHashMap<>();
        /** By segment: whether a new pipe serves there. Segments in a row may share one decision. */
        public final Map<Integer, Linear> pipes = new LinkedHashMap<>();

        public final Map<Integer, List<Variable>> tripsByStep = new TreeMap<>();

        public Linear mode(Station station, Mode mode) {
            return modesByStation.getOrDefault(station.id(), Map.of()).getOrDefault(mode.name(), new Sum());
        }

        private Choices.Design read(Solution solution) {
            Map<String, String> modes = new LinkedHashMap<>();
            modesByStation.forEach((station, options) -> modes.put(
                    station,
                    Collections.max(
                                    options.entrySet(),
                                    Comparator.comparingDouble(
                                            option -> option.getValue().valueIn(solution)))
                            .getKey()));
            Set<Integer> laid = new TreeSet<>(pipes.keySet());
            laid.removeIf(segment -> requireNonNull(pipes.get(segment)).valueIn(solution) < 0.5);
            return new Choices.Design(modes, laid);
        }
    }

    private record PipeInUse(Linear used, List<Vintage> standing) {}

    /** Whether a unit is built, in any year. */
    private final Map<Choices.Unit, Variable> units = new LinkedHashMap<>();

    private final LinearProgram program;
    private final Choices made;
    private final List<Year> years = new ArrayList<>();
    private final Map<String, Variable> named = new LinkedHashMap<>();
    private final Map<String, Variable> layings = new LinkedHashMap<>();
    private final List<Variable> counts = new ArrayList<>();
    private final List<PipeInUse> pipesInUse = new ArrayList<>();

    Decisions(LinearProgram program, Choices made) {
        this.program = program;
        this.made = made;
    }

    /** The choices of a solution that is whole in its units, pipes, modes and timings, on top of those made before. */
    public Choices read(Solution solution) {
        Map<Choices.Unit, Boolean> built = new LinkedHashMap<>(made.units());
        units.forEach((unit, variable) -> built.put(unit, variable.valueIn(solution) > 0.5));
        Set<String> taken = new TreeSet<>();
        Stream.of(named, layings)
                .flatMap(choices -> choices.entrySet().stream())
                .filter(choice -> choice.getValue().valueIn(solution) > 0.5)
                .forEach(choice -> taken.add(choice.getKey()));
        for (PipeInUse pipe : pipesInUse) {
            boolean stands = pipe.standing().stream()
                    .anyMatch(vintage -> vintage.choice().isEmpty()
                            ? vintage.built().valueIn(solution) > 0.5
                            : taken.contains(vintage.choice()));
            if (pipe.used().valueIn(solution) > 0.5 && !stands) {
                taken.add(pipe.standing().get(pipe.standing().size() - 1).choice());
            }
        }
        return new Choices(
                built,
                0,
                Set.of(),
                years.stream().map(year -> year.read(solution)).toList(),
                taken);
    }

    /** Whether and when units are built, and on which piece of a cost curve. */
    public List<Variable> units() {
        return Stream.concat(units.values().stream(), named.values().stream()).toList();
    }

    /** When they are laid is left out: {@link #read} lays each in time. */
    public List<Variable> pipes() {
        return variables(years.stream().flatMap(year -> year.pipes.values().stream()));
    }

    public List<Variable> stationModes() {
        return variables(years.stream()
                .flatMap(year -> year.modesByStation.values().stream())
                .flatMap(options -> options.values().stream()));
    }

    /** The units, the pipes and the stations' modes. */
    public List<Variable> all() {
        return Stream.of(units(), pipes(), stationModes())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The counts of trips in a step of every year, where the model has them. */
    public List<Variable> trips(int step) {
        return years.stream()
                .flatMap(year -> year.tripsByStep.getOrDefault(step, List.of()).stream())
                .toList();
    }

    /** How many whole units each investment has. They are no part of a design, since a coarse model gets them wrong. */
    public List<Variable> counts() {
        return counts;
    }

    /** One for each open year. */
    public List<Year> years() {
        return years;
    }

    Year addYear() {
        years.add(new Year());
        return years.get(years.size() - 1);
    }

    /** A yes or no with a name of its own; a constant once the design is chosen. */
    public Linear choose(String name) {
        return choose(name, named);
    }

    /** Whether an investment with a fixed charge or a least size is made. */
    public Linear build(LedgerKey asset, String name, boolean inRollout) {
        return asset.item() == CostItem.CONDITIONER && !inRollout
                ? unit(new Choices.Unit(((Place.AtSite) asset.place()).site(), requireNonNull(asset.mode())))
                : choose(name, asset.item() == CostItem.PIPE ? layings : named);
    }

    public Linear unit(Choices.Unit unit) {
        return units.computeIfAbsent(
                unit, unused -> program.integer("unit_built." + unit.plant() + "." + unit.mode(), 0, 1));
    }

    /** Of the units that are not yet decided. */
    public Linear unitCount() {
        Sum count = new Sum();
        units.values().forEach(count::add);
        return count;
    }

    public Variable count(String name) {
        counts.add(program.integer(name, 0, LinearProgram.UNLIMITED));
        return counts.get(counts.size() - 1);
    }

    public void usesPipe(Linear used, List<Vintage> standing) {
        pipesInUse.add(new PipeInUse(used, standing));
    }

    private Linear choose(String name, Map<String, Variable> kind) {
        return made.design() == null
                ? kind.computeIfAbsent(name, unused -> program.integer(name, 0, 1))
                : Linear.constant(made.taken().contains(name) ? 1 : 0);
    }

    private static List<Variable> variables(Stream<Linear> decisions) {
        return decisions
                .filter(Variable.class::isInstance)
                .map(Variable.class::cast)
                .distinct()
                .toList();
    }
}
