package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Shortage;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;

/** A scenario as a linear programme, with the means to read its solutions. */
public final class Model {
    private final Blueprint blueprint;
    private final LinearProgram program = new LinearProgram();
    private final Layer sites;
    private final List<Layer> layers = new ArrayList<>();
    private final Decisions decisions = new Decisions();
    private final Prices.Rows priceRows = new Prices.Rows();
    private final Limits limits;
    private final Map<String, List<Variable>> unmetByStation = new LinkedHashMap<>();
    private final List<Consumer<PlanDraft>> readers = new ArrayList<>();

    private Model(Blueprint blueprint) {
        this.blueprint = blueprint;
        limits = new Limits(program, blueprint.form() == Blueprint.Form.LEAST_CHANGE);
        TimeGrid time = scenario().time();
        sites = new Layer(program, time, blueprint.resolution(), true, Site::id);
        layers.add(sites);
        if (!blueprint.resolution().isExact()) {
            layers.add(new Layer(program, time, Resolution.exact(time.steps()), false, this::poolKey));
        }
    }

    public static Model build(Blueprint blueprint) {
        Model model = new Model(blueprint);
        // Transport comes last: it joins the balances that the sites have opened.
        List<Formulation> formulations = List.of(
                new ExistingAssetFormulation(),
                new ReformerFormulation(),
                new ElectrolysisFormulation(),
                new ConditioningFormulation(),
                new HubFormulation(),
                new StationFormulation(),
                new PipelineFormulation(),
                blueprint.form() == Blueprint.Form.PLAIN
                                && !model.countsWholeTrips()
                                && !model.scenario().roads().hasTraffic()
                        ? new RoadFlowFormulation()
                        : new TruckRouteFormulation());
        formulations.forEach(formulation -> formulation.addTo(model));
        model.layers.forEach(Layer::closeBalances);
        model.layers.stream().skip(1).forEach(steps -> steps.tieTo(model.sites));
        return model;
    }

    public LinearProgram program() {
        return program;
    }

    public Decisions decisions() {
        return decisions;
    }

    public Prices prices(Solution solution) {
        return priceRows.read(blueprint.geography(), solution);
    }

    public Limits limits() {
        return limits;
    }

    /** Only for an exact model that allows a shortfall, with the stations' modes chosen. */
    public List<Shortage.Shortfall> shortfalls(Solution solution) {
        PlanDraft draft = new PlanDraft(solution);
        return unmetByStation.entrySet().stream()
                .map(unmet -> new Shortage.Shortfall(unmet.getKey(), draft.series(unmet.getValue(), 1)))
                .filter(shortfall -> shortfall.unmetTPerDay().max() > 0)
                .toList();
    }

    /** The choices of this model on a forest of the corridors that suits the relaxed solution, if they have cycles. */
    public Optional<Choices> onForest(Solution relaxed) {
        Set<Integer> cuts =
                CorridorForest.cuts(blueprint.geography().corridors().segments(), decisions.pipes, relaxed);
        return cuts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Choices(choices().units(), choices().minUnits(), cuts, null));
    }

    /** Only for an exact model. Trips that the scenario wants whole are rounded up. */
    public Plan plan(Solution solution) {
        PlanDraft draft = new PlanDraft(solution);
        readers.forEach(reader -> reader.accept(draft));
        return draft.toPlan();
    }

    Blueprint blueprint() {
        return blueprint;
    }

    Scenario scenario() {
        return blueprint.geography().scenario();
    }

    Choices choices() {
        return blueprint.choices();
    }

    Finance finance() {
        return new Finance(scenario());
    }

    Layer sites() {
        return sites;
    }

    List<Layer> layers() {
        return layers;
    }

    Prices.Rows priceRows() {
        return priceRows;
    }

    void unmet(Station station, List<Variable> perStep) {
        unmetByStation.put(station.id(), perStep);
    }

    /** Where money does not count, everything that may be built is. */
    boolean ignoresCost() {
        return allowsShortfall() || blueprint.form() == Blueprint.Form.LEAST_CHANGE;
    }

    boolean allowsShortfall() {
        return blueprint.form() == Blueprint.Form.LEAST_SHORTFALL;
    }

    boolean countsWholeTrips() {
        return scenario().wholeTrucks()
                && sites.hasSteps()
                && (blueprint.form() == Blueprint.Form.PLAIN || blueprint.form() == Blueprint.Form.TIGHT);
    }

    /** Whether any hydrogen can move by this mode, given the choices made. */
    boolean isInUse(Mode mode) {
        return scenario().plants().stream().anyMatch(plant -> choices().canSend(plant, mode))
                && scenario().stations().stream().anyMatch(station -> choices().mayServe(station, mode));
    }

    List<Plant> senders(Mode mode) {
        return scenario().plants().stream()
                .filter(plant -> choices().canSend(plant, mode))
                .toList();
    }

    List<Hub> hubs(Mode mode) {
        return isInUse(mode)
                ? scenario().hubs().stream()
                        .filter(hub -> hub.mode().equals(mode.name()))
                        .toList()
                : List.of();
    }

    /** A mode that no plant sends can still be that of a station that goes short, or wants nothing. */
    List<Station> customers(Mode mode) {
        boolean supplied = !senders(mode).isEmpty() || allowsShortfall();
        return scenario().stations().stream()
                .filter(station -> choices().mayServe(station, mode) && (supplied || station.peakTPerDay() == 0))
                .toList();
    }

    void cost(Linear quantity, double perUnitAndYear) {
        if (!ignoresCost()) {
            program.objective().add(quantity, perUnitAndYear);
        }
    }

    /** Charges a flow by the tonne. Only the site layer pays, since the step layer holds the same flows again. */
    void cost(Layer layer, List<Variable> flow, double perT) {
        if (layer.hasSites()) {
            layer.slots().forEach(slot -> cost(flow.get(slot.index()), slot.days() * perT));
        }
    }

    /** Registers a part of the plan, to be read from the site layer. */
    void report(Layer layer, Consumer<PlanDraft> reader) {
        if (layer.hasSites()) {
            readers.add(reader);
        }
    }

    private Object poolKey(Site site) {
        if (site instanceof Plant plant) {
            // A liquefier runs on its own plant's output, so a plant that is sure to have one stands alone.
            boolean hasUnit = scenario().modes().stream()
                    .anyMatch(mode -> Choices.isLumpy(mode)
                            && (choices().conditioning(plant, mode) == Build.REQUIRED
                                    || plant.outlet(mode).existingConditioningTPerDay() > 0));
            return hasUnit ? plant.id() : plant.source().getClass();
        }
        return site.getClass();
    }
}
