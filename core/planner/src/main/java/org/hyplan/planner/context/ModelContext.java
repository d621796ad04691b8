package org.hyplan.planner.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hyplan.component.Schedule;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Stages;
import org.hyplan.planner.lp.Variable;

/** What all years of one model share. Its objective is the levelised cost a year. */
public final class ModelContext {
    private final Blueprint blueprint;
    private final LinearProgram program = new LinearProgram();
    private final Stages stages = new Stages();
    private final Decisions decisions;
    private final Limits limits;
    private final Map<String, ToDoubleFunction<List<Schedule>>> warmStarts = new HashMap<>();
    private final Map<String, List<Variable>> flowsByAsset = new LinkedHashMap<>();
    private final Map<Object, Object> design = new HashMap<>();
    private final RiskRows risk = new RiskRows(this);

    public ModelContext(Blueprint blueprint) {
        this.blueprint = blueprint;
        decisions = new Decisions(program, blueprint.choices());
        limits = new Limits(program, blueprint.form());
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    public Horizon horizon() {
        return blueprint.geography().horizon();
    }

    public LinearProgram program() {
        return program;
    }

    public Stages stages() {
        return stages;
    }

    public Decisions decisions() {
        return decisions;
    }

    public Limits limits() {
        return limits;
    }

    /** How to read a variable, by its name, from the years of an earlier plan. */
    public Map<String, ToDoubleFunction<List<Schedule>>> warmStarts() {
        return warmStarts;
    }

    /** By the id of each asset that could grow without end: what grows with it, in all years. */
    public Map<String, List<Variable>> flowsByAsset() {
        return flowsByAsset;
    }

    public void mayGrow(String id, List<Variable> flows) {
        flowsByAsset.computeIfAbsent(id, unused -> new ArrayList<>()).addAll(flows);
    }

    /** A part of the design. The first future makes it, and the others get the same. */
    @SuppressWarnings("unchecked") // A key has one kind of part.
    public <T> T shared(Object key, Supplier<T> make) {
        if (horizon().futures() == null) {
            return make.get();
        }
        if (!design.containsKey(key)) {
            design.put(key, make.get());
        }
        return (T) requireNonNull(design.get(key));
    }

    public RiskRows risk() {
        return risk;
    }

    /** Where money does not count, everything that may be built is. */
    public boolean ignoresCost() {
        return blueprint.form() == Blueprint.Form.LEAST_SHORTFALL || blueprint.form() == Blueprint.Form.LEAST_CHANGE;
    }

    public void cost(Linear quantity, double levelisedPerUnit) {
        if (!ignoresCost()) {
            program.objective().add(quantity, risk.note(quantity, levelisedPerUnit));
        }
    }
}
