package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.hyplan.plan.Plan;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Stages;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;

/** One year of a model: what its formulations add to, and read their plans from. */
final class YearModel {
    private final Model whole;
    private final Blueprint blueprint;
    private final LinearProgram program;
    private final int index;
    private final Choices choices;
    private final Layer sites;
    private final List<Layer> layers = new ArrayList<>();
    private final Decisions.Year decisions;
    private final Prices.Rows priceRows = new Prices.Rows();
    private final MarginRows margins;
    private final Timeline timeline;
    private final NodeBalances nodes = new NodeBalances(this);
    private final Tally tally = new Tally();
    private final Unmet unmet = new Unmet(this);
    private final List<Consumer<PlanDraft>> readers = new ArrayList<>();
    private final double share;

    private YearModel(Model whole, int index) {
        this.whole = whole;
        this.index = index;
        blueprint = whole.blueprint();
        program = whole.program();
        choices = blueprint.choices().inYear(index - whole.horizon().committed().size());
        decisions = whole.decisions().addYear();
        share = whole.horizon().share(index);
        margins = new MarginRows(share);
        TimeGrid time = scenario().time();
        sites = new Layer(program, time, blueprint.resolution(), true, Site::id);
        layers.add(sites);
        if (!blueprint.resolution().isExact()) {
            layers.add(new Layer(program, time, Resolution.exact(time.steps()), false, this::poolKey));
        }
        timeline = new Timeline(this);
    }

    static YearModel build(Model whole, int index) {
        YearModel model = new YearModel(whole, index);
        // Transport joins the balances that the sites have opened, and policies sum over all that came before.
        List<Formulation> formulations = List.of(
                new DemandFormulation(),
                new UnitFormulation(),
                new SystemStoreFormulation(),
                new LinkFormulation(),
                new NodeIntakeFormulation(),
                new ExistingAssetFormulation(),
                new ReformerFormulation(),
                new ElectrolysisFormulation(),
                new ConditioningFormulation(),
                new HubFormulation(),
                new StationFormulation(),
                new PipelineFormulation(),
                model.blueprint.form() == Blueprint.Form.PLAIN
                                && !model.countsWholeTrips()
                                && !model.scenario().roads().hasTraffic()
                        ? new RoadFlowFormulation()
                        : new TruckRouteFormulation(),
                new PolicyFormulation());
        formulations.forEach(formulation -> formulation.addTo(model));
        model.nodes.close();
        model.layers.forEach(Layer::closeBalances);
        model.layers.stream().skip(1).forEach(steps -> steps.tieTo(model.sites));
        return model;
    }

    LinearProgram program() {
        return program;
    }

    Stages stages() {
        return whole.stages();
    }

    Decisions.Year decisions() {
        return decisions;
    }

    Model whole() {
        return whole;
    }

    Horizon horizon() {
        return whole.horizon();
    }

    Assets assets() {
        return whole.assets();
    }

    Limits limits() {
        return whole.limits();
    }

    /** Its place among the horizon's years. */
    int index() {
        return index;
    }

    double share() {
        return share;
    }

    String suffix() {
        return horizon().suffix(index);
    }

    Ways geography() {
        return blueprint.geography().year(index);
    }

    Timeline timeline() {
        return timeline;
    }

    NodeBalances nodes() {
        return nodes;
    }

    MarginRows margins() {
        return margins;
    }

    PolicyRows policies() {
        return new PolicyRows(this);
    }

    Tally tally() {
        return tally;
    }

    Unmet unmet() {
        return unmet;
    }

    SystemSizes.Size size(SystemSizes.Handle asset) {
        return whole.systemSizes().add(this, asset);
    }

    Prices prices(Solution solution) {
        return priceRows.read(geography(), solution, share);
    }

    Plan plan(Solution solution) {
        PlanDraft draft = new PlanDraft(solution);
        readers.forEach(reader -> reader.accept(draft));
        return draft.toPlan(
                margins.read(
                        solution, solution.hasDuals() ? SitePrices.of(scenario(), draft, prices(solution)) : List.of()),
                assets().investments(index, draft));
    }

    Blueprint blueprint() {
        return blueprint;
    }

    Scenario scenario() {
        return horizon().year(index);
    }

    Choices choices() {
        return choices;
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

    boolean ignoresCost() {
        return whole.ignoresCost();
    }

    boolean allowsShortfall() {
        return blueprint.form() == Blueprint.Form.LEAST_SHORTFALL;
    }

    boolean countsWholeTrips() {
        return scenario().wholeTrucks()
                && sites.hasSteps()
                && (blueprint.form() == Blueprint.Form.PLAIN || blueprint.form() == Blueprint.Form.TIGHT);
    }

    /**
     * Whether any hydrogen can move by this mode, given the choices made. Until the design is chosen, a mode without
     * stations counts too: its stores' losses can take up hydrogen that must be made.
     */
    boolean isInUse(Mode mode) {
        return scenario().plants().stream().anyMatch(plant -> choices().canSend(plant, mode))
                && (choices().design() == null
                        || scenario().stations().stream()
                                .anyMatch(station -> choices().mayServe(station, mode)));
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
        whole.cost(quantity, share * perUnitAndYear);
    }

    /** Charges a rate of the energy system by the amount, at each step's price. */
    void cost(Rate rate, Carrier carrier, IntToDoubleFunction perAmount) {
        for (int moment = 0; moment < timeline.size(); moment++) {
            cost(
                    rate.at(moment),
                    timeline.weightDays(moment)
                            * carrier.amountPerDay()
                            * perAmount.applyAsDouble(timeline.step(moment)));
        }
    }

    /** Returns what stands of an asset without a fixed charge, once this size is paid for. */
    Linear need(Asset asset, Linear size) {
        return assets().need(index, asset, size);
    }

    void buyPower(Linear mwhPerYear) {
        cost(mwhPerYear, finance().boughtPerMwh());
        tally.co2TPerYear.add(mwhPerYear, scenario().technology().grid().co2TPerMwh());
    }

    /** The tonnes of a flow. Only the site layer counts, since the step layer holds the same flows again. */
    Linear yearlyT(Layer layer, List<Variable> flow) {
        Sum tonnes = new Sum();
        if (layer.hasSites()) {
            layer.slots().forEach(slot -> tonnes.add(flow.get(slot.index()), slot.days()));
        }
        return tonnes;
    }

    void report(Consumer<PlanDraft> reader) {
        readers.add(reader);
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
            return hasUnit || plant.source() instanceof Plant.FromNode
                    ? plant.id()
                    : plant.source().getClass();
        }
        return site.getClass();
    }

    Zoning zoning() {
        return blueprint.zoning().inYear(index - horizon().committed().size());
    }
}
