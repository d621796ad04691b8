package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hyplan.geo.Network;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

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
        double carriedTPerYear) {

    static List<PipeSize> of(Scenario scenario, Plan plan) {
        Series zeros = Series.of(new double[scenario.time().steps()]);
        Map<Integer, Plan.Pipe> pipes = new TreeMap<>();
        scenario.pipelineRules()
                .forEach((edge, rule) -> pipes.put(edge, new Plan.Pipe(edge, false, rule.existingAreaM2(), zeros)));
        plan.pipes().forEach(pipe -> pipes.put(pipe.edge(), pipe));
        List<PipeSize> sizes = new ArrayList<>();
        for (Mode mode : scenario.modes()) {
            if (mode.transport() instanceof Mode.Pipeline figures) {
                pipes.values().stream()
                        .map(pipe -> of(scenario, mode.name(), figures, pipe))
                        .filter(size -> size.pipe.built() || size.capacityTPerDay > CostedPlan.NOISE)
                        .forEach(sizes::add);
            }
        }
        return sizes;
    }

    private static PipeSize of(Scenario scenario, String mode, Mode.Pipeline figures, Plan.Pipe pipe) {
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
                figures.tPerDayPerM2() * pipe.areaM2(),
                carried.max(),
                scenario.time().yearly(carried));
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
        return 2 * Math.sqrt(Math.max(0, areaM2) / Math.PI);
    }
}
