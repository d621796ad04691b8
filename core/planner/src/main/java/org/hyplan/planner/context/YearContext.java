package org.hyplan.planner.context;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Components;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.planner.geography.Ways;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.TimeGrid;

/** One year of a model: the balances, costs and readers that its formulations add to. */
public final class YearContext {
    private final ModelContext whole;
    private final int index;
    private final Choices choices;
    private final Topology topology;
    private final List<Layer> layers = new ArrayList<>();
    private final Timeline timeline;
    private final NodeBalances nodes = new NodeBalances(this);
    private final Decisions.Year decisions;
    private final Prices.Rows priceRows = new Prices.Rows();
    private final MarginRows margins;
    private final Tally tally = new Tally();
    private final Unmet unmet = new Unmet(this);
    private final List<Consumer<PlanDraft>> readers = new ArrayList<>();
    private final double share;

    public YearContext(ModelContext whole, int index) {
        this.whole = whole;
        this.index = index;
        Resolution resolution = whole.blueprint().resolution();
        choices = whole.blueprint()
                .choices()
                .inYear(index - whole.horizon().committed().size());
        topology = new Topology(
                components(),
                horizon().futures() == null ? scenario() : horizon().scenario(),
                choices,
                allowsShortfall());
        decisions = whole.decisions().addYear();
        share = whole.horizon().share(index);
        margins = new MarginRows(solution -> whole.risk().weightOf(index, solution));
        TimeGrid time = scenario().time();
        layers.add(Layer.ofSites(program(), time, resolution));
        if (!resolution.isExact()) {
            layers.add(Layer.ofSteps(
                    program(), time, topology.pools(whole.blueprint().form() == Blueprint.Form.COUNTRY)));
        }
        timeline = new Timeline(this);
    }

    /** Once every formulation is in. */
    public void close() {
        nodes.close();
        layers.forEach(Layer::closeBalances);
        layers.stream().skip(1).forEach(steps -> steps.tieTo(sites()));
    }

    public ModelContext whole() {
        return whole;
    }

    public LinearProgram program() {
        return whole.program();
    }

    public Horizon horizon() {
        return whole.horizon();
    }

    /** Its place among the horizon's years. */
    public int index() {
        return index;
    }

    /** Its part in the levelised cost. */
    public double share() {
        return share;
    }

    public String suffix() {
        return horizon().suffix(index);
    }

    public Components components() {
        return horizon().components(index);
    }

    public Scenario scenario() {
        return components().scenario();
    }

    public Ways geography() {
        return whole.blueprint().geography().year(index);
    }

    public Topology topology() {
        return topology;
    }

    public Choices choices() {
        return choices;
    }

    public Decisions.Year decisions() {
        return decisions;
    }

    public Zoning zoning() {
        return whole.blueprint().zoning().inYear(index - horizon().committed().size());
    }

    public Layer sites() {
        return layers.get(0);
    }

    public List<Layer> layers() {
        return layers;
    }

    public Timeline timeline() {
        return timeline;
    }

    public NodeBalances nodes() {
        return nodes;
    }

    public Prices.Rows priceRows() {
        return priceRows;
    }

    public MarginRows margins() {
        return margins;
    }

    public PolicyRows policies() {
        return new PolicyRows(this);
    }

    public Tally tally() {
        return tally;
    }

    public Unmet unmet() {
        return unmet;
    }

    public boolean allowsShortfall() {
        return whole.blueprint().form() == Blueprint.Form.LEAST_SHORTFALL;
    }

    /** Adds a rate to a bus. A node of the energy system sees only the periods that are single steps. */
    public void inject(Periods periods, Bus bus, Rate rate, double factor) {
        if (bus.side() != Bus.Side.NODE) {
            Layer layer = (Layer) periods;
            layer.slots().forEach(slot -> layer.balance(bus, slot).add(rate.at(slot.index()), factor));
        } else if (periods.hasSteps()) {
            nodes.add(bus.place(), bus.carrier(), rate, factor);
        }
    }

    public void cost(Linear quantity, double perUnitAndYear) {
        whole.cost(quantity, share * perUnitAndYear);
    }

    /** Books a yearly amount, at prices that are the same in all steps. */
    public void charge(Linear amount, List<Charge> charges) {
        cost(amount, price(charges, 0));
        tally.add(amount, charges);
    }

    /** Books a rate, at each step's prices. Where these differ, the periods must be single steps. */
    public void charge(Periods periods, Rate rate, Carrier measure, List<Charge> charges) {
        Sum amount = new Sum();
        for (int period = 0; period < periods.size(); period++) {
            double perRate = periods.weightDays(period) * measure.amountPerDay();
            cost(rate.at(period), perRate * price(charges, periods.step(period)));
            amount.add(rate.at(period), periods instanceof Layer ? perRate : 0);
        }
        if (periods instanceof Layer) {
            tally.add(amount, charges);
        } else {
            tally.add(rate, measure, charges);
        }
    }

    /** Registers a part of the plan. */
    public void report(Consumer<PlanDraft> reader) {
        readers.add(reader);
    }

    public PlanDraft draft(Solution solution) {
        PlanDraft draft = new PlanDraft(solution);
        readers.forEach(reader -> reader.accept(draft));
        return draft;
    }

    public Prices prices(Solution solution) {
        return priceRows.read(geography(), solution, whole.risk().weightOf(index, solution));
    }

    private double price(List<Charge> charges, int step) {
        double price = 0;
        for (Charge charge : charges) {
            price += charge.money().at(step) + charge.pricedCo2T() * scenario().carbonPricePerT();
        }
        return price;
    }
}
