package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hyplan.component.Components;
import org.hyplan.component.FlowLaw;
import org.hyplan.component.PipeNetwork;
import org.hyplan.geo.Network;
import org.hyplan.plan.Plan;
import org.hyplan.plan.verify.Pressures;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/** The new and the existing pipe on one corridor edge. */
record PipeSize(
        Plan.Pipe pipe,
        String mode,
        String from,
        String to,
        double lengthKm,
        double existingAreaM2,
        double capacityTPerDay,
        double peakTPerDay,
        double carriedTPerYear,
        Pressures.@Nullable Duty duty,
        @Nullable Laying laying) {
    private static final String LAYING_COLUMNS = "cost_factor,converted";
    static final String DUTY_COLUMNS = "size,boosters,hardest_step,inlet_bar,outlet_bar,lowest_bar,highest_m_per_s";

    /** What sets its cost apart from that of a plain new pipe. */
    record Laying(double costFactor, boolean converted) {}

    /** Those that only some scenarios have, each after a comma. */
    static String furtherColumns(Components components) {
        return (components.hydraulics().isPresent() ? "," + DUTY_COLUMNS : "")
                + (layingsDiffer(components).isPresent() ? "," + LAYING_COLUMNS : "");
    }

    /** A scenario that release 0.1.0 could read keeps that release's columns, even with conversions. */
    private static Optional<PipeNetwork> layingsDiffer(Components components) {
        return components
                .pipes()
                .filter(pipes -> !pipes.costFactors().byEdge().isEmpty()
                        || (pipes.hydraulics().isPresent()
                                && pipes.rules().values().stream().anyMatch(rule -> rule.conversion() != null)));
    }

    static List<PipeSize> of(Components components, Plan plan, Map<Integer, Pressures.Duty> duties) {
        Scenario scenario = components.scenario();
        Optional<PipeNetwork> priced = layingsDiffer(components);
        Series zeros = Series.of(new double[scenario.time().steps()]);
        Map<Integer, Plan.Pipe> pipes = new TreeMap<>();
        scenario.pipelineRules()
                .forEach((edge, rule) -> pipes.put(edge, new Plan.Pipe(edge, false, rule.existingAreaM2(), zeros)));
        plan.pipes().forEach(pipe -> pipes.put(pipe.edge(), pipe));
        List<PipeSize> sizes = new ArrayList<>();
        for (Mode mode : scenario.modes()) {
            if (mode.transport() instanceof Mode.Pipeline figures) {
                pipes.values().stream()
                        .map(pipe -> of(
                                scenario,
                                mode.name(),
                                figures,
                                pipe,
                                duties.get(pipe.edge()),
                                priced.map(network -> new Laying(
                                                network.costFactors().of(pipe.edge()),
                                                pipe.built()
                                                        && network.rule(pipe.edge())
                                                                        .conversion()
                                                                != null))
                                        .orElse(null)))
                        .filter(size -> size.pipe.built() || size.capacityTPerDay > CostedPlan.NOISE)
                        .forEach(sizes::add);
            }
        }
        return sizes;
    }

    private static PipeSize of(
            Scenario scenario,
            String mode,
            Mode.Pipeline figures,
            Plan.Pipe pipe,
            Pressures.@Nullable Duty duty,
            @Nullable Laying laying) {
        Network corridors = scenario.corridors();
        Network.Edge edge = corridors.edges().get(pipe.edge());
        Series carried = Series.of(
                pipe.flowTPerDay().size(), step -> Math.abs(pipe.flowTPerDay().get(step)));
        return new PipeSize(
                pipe,
                mode,
                corridors.nodes().get(edge.from()).id(),
                corridors.nodes().get(edge.to()).id(),
                edge.lengthKm(),
                scenario.pipelineRule(pipe.edge()).existingAreaM2(),
                duty == null ? figures.tPerDayPerM2() * pipe.areaM2() : duty.capacityTPerDay(),
                carried.max(),
                scenario.time().yearly(carried),
                duty,
                laying);
    }

    /** By {@link #furtherColumns}. */
    Stream<Object> furtherCells() {
        return Stream.concat(cells(duty).stream(), layingCells().stream());
    }

    private List<Object> layingCells() {
        return laying == null ? List.of() : List.of(laying.costFactor(), laying.converted());
    }

    static List<Object> cells(Pressures.@Nullable Duty duty) {
        return duty == null
                ? List.of()
                : List.of(
                        duty.sizes(),
                        duty.boosters(),
                        duty.step() + 1,
                        duty.inletBar(),
                        duty.outletBar(),
                        duty.lowestBar(),
                        duty.highestMPerS());
    }

    void putFurther(ObjectNode properties) {
        put(cells(duty), DUTY_COLUMNS, properties);
        put(layingCells(), LAYING_COLUMNS, properties);
    }

    static void put(List<Object> cells, String columns, ObjectNode properties) {
        String[] names = columns.split(",", -1);
        for (int i = 0; i < cells.size(); i++) {
            properties.set(names[i], Json.MAPPER.valueToTree(cells.get(i)));
        }
    }

    /** That of one pipe with the cross-section of both. */
    double diameterM() {
        return diameterM(pipe.areaM2());
    }

    double newDiameterM() {
        return pipe.built() ? diameterM(pipe.areaM2() - existingAreaM2) : 0;
    }

    double existingDiameterM() {
        return diameterM(existingAreaM2);
    }

    private static double diameterM(double areaM2) {
        return FlowLaw.diameterM(Math.max(0, areaM2));
    }
}
