package org.hyplan.plan.verify;

import java.util.Map;
import java.util.TreeMap;
import org.hyplan.geo.Network;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;

/** |flow| ≤ capacity of the area, and new area needs a new pipe. */
final class PipelineCheck {
    private PipelineCheck() {}

    static void run(Audit audit) {
        Map<Integer, Plan.Pipe> pipes = new TreeMap<>();
        audit.scenario()
                .pipelineRules()
                .forEach((edge, rule) ->
                        pipes.put(edge, new Plan.Pipe(edge, false, rule.existingAreaM2(), audit.zeros())));
        audit.plan().pipes().forEach(pipe -> pipes.put(pipe.edge(), pipe));
        for (Mode mode : audit.scenario().modes()) {
            if (mode.transport() instanceof Mode.Pipeline figures) {
                pipes.values().forEach(pipe -> pipe(audit, mode.name(), figures, pipe));
            }
        }
    }

    private static void pipe(Audit audit, String mode, Mode.Pipeline figures, Plan.Pipe pipe) {
        Network corridors = audit.scenario().corridors();
        Network.Edge edge = corridors.edges().get(pipe.edge());
        String from = corridors.nodes().get(edge.from()).id();
        String to = corridors.nodes().get(edge.to()).id();
        PipelineRule rule = audit.scenario().pipelineRule(pipe.edge());
        Rules rules = audit.rules();
        String subject = "Pipe on edge " + pipe.edge() + " from " + from + " to " + to;

        // Areas are compared as capacities: a millionth of a square metre carries kilograms a day.
        double capacity = figures.tPerDayPerM2() * pipe.areaM2();
        double existing = figures.tPerDayPerM2() * rule.existingAreaM2();
        rules.obeys(subject, rule.build(), pipe.built());
        if (pipe.built()) {
            rules.atLeast(subject, "the capacity", capacity, "the existing capacity", existing, "t/day");
        } else {
            rules.equal(
                    subject, "none is built, yet the capacity", capacity, "the existing capacity", existing, "t/day");
        }
        rules.alwaysAtMost(
                subject,
                "the flow",
                step -> Math.abs(pipe.flowTPerDay().get(step)),
                "the capacity",
                step -> capacity,
                "t/day");
        audit.balances().take(from, mode, pipe.flowTPerDay()::get);
        audit.balances().supply(to, mode, pipe.flowTPerDay()::get);

        double newPerKm = (pipe.built() ? figures.capexPerKm() : 0)
                + figures.capexPerKmPerM2() * (pipe.areaM2() - rule.existingAreaM2());
        double existingPerKm = rule.existingAreaM2() > 0
                ? figures.capexPerKm() + figures.capexPerKmPerM2() * rule.existingAreaM2()
                : 0;
        audit.ledger()
                .asset(
                        CostItem.PIPE,
                        new Place.OnCorridor(pipe.edge()),
                        mode,
                        edge.lengthKm() * newPerKm,
                        edge.lengthKm() * existingPerKm,
                        figures.lifetime());
    }
}
