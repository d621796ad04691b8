package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Station;

/** The whole-number variables of a model, by what they decide. */
public final class Decisions {
    final Map<String, Map<String, Linear>> modesByStation = new LinkedHashMap<>();
    final Map<Integer, Linear> pipes = new LinkedHashMap<>();
    final Map<Choices.Unit, Variable> units = new LinkedHashMap<>();
    /** Not whole numbers, but they need a pipe as a station's mode does. */
    final Map<String, Linear> hubStorageT = new HashMap<>();

    final Map<Integer, List<Variable>> tripsByStep = new TreeMap<>();

    /** The choices of a solution that is whole in all of them, on top of those made before. */
    public Choices read(Solution solution, Choices before) {
        Map<Choices.Unit, Boolean> built = new LinkedHashMap<>(before.units());
        units.forEach((unit, variable) -> built.put(unit, variable.valueIn(solution) > 0.5));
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
        return new Choices(built, 0, Set.of(), new Choices.Design(modes, laid));
    }

    public List<Variable> units() {
        return List.copyOf(units.values());
    }

    public List<Variable> pipes() {
        return variables(pipes.values().stream());
    }

    public List<Variable> stationModes() {
        return variables(modesByStation.values().stream().flatMap(options -> options.values().stream()));
    }

    /** The counts of trips in a step, where the model has them. */
    public List<Variable> trips(int step) {
        return tripsByStep.getOrDefault(step, List.of());
    }

    Linear mode(Station station, Mode mode) {
        return modesByStation.getOrDefault(station.id(), Map.of()).getOrDefault(mode.name(), new Sum());
    }

    private static List<Variable> variables(Stream<Linear> decisions) {
        return decisions
                .filter(Variable.class::isInstance)
                .map(Variable.class::cast)
                .toList();
    }
}
