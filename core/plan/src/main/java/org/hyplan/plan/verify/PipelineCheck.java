package org.hyplan.plan.verify;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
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
        // A pipe that is built, or stands from an earlier year, is paid for even if nothing flows.
        Stream.concat(audit.plan().investments().stream(), audit.vintages().standingAtSites(audit.year()).stream())
                .map(made -> made.place() instanceof Place.OnCorridor corridor ? corridor.edge() : -1)
                .filter(edge ->
                        edge >= 0 && edge < audit.scenario().corridors().edges().size())
                .forEach(edge -> pipes.putIfAbsent(edge, new Plan.Pipe(edge, false, 0, audit.zeros())));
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
        double standing = existing + figures.tPerDayPerM2() * build(audit, subject, mode, figures, pipe);
        if (audit.year().inRollout()) {
            rules.atMost(subject, "the capacity", capacity, "what exists and stands", standing, "t/day");
        } else if (pipe.built()) {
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
    }

    /** Checks and charges the edge's pipes, and returns the new area that stands. */
    private static double build(Audit audit, String subject, String mode, Mode.Pipeline figures, Plan.Pipe pipe) {
        PipelineRule rule = audit.scenario().pipelineRule(pipe.edge());
        PipelineRule.Conversion conversion = rule.conversion();
        double km = audit.scenario().corridors().edges().get(pipe.edge()).lengthKm();
        Vintages.Key key = new Vintages.Key(CostItem.PIPE, new Place.OnCorridor(pipe.edge()), mode);
        DoubleUnaryOperator newPerKm = areaM2 -> figures.capexPerKm() + figures.capexPerKmPerM2() * areaM2;
        List<Double> builds = audit.capital().builds(key, pipe.built(), pipe.areaM2() - rule.existingAreaM2());
        audit.capital()
                .charge(
                        key,
                        builds,
                        areaM2 -> List.of(new Capital.Part(
                                km * (conversion == null ? newPerKm.applyAsDouble(areaM2) : conversion.capexPerKm()),
                                figures.lifetime())),
                        rule.existingAreaM2() > 0
                                ? km
                                        * newPerKm.applyAsDouble(rule.existingAreaM2())
                                        * figures.lifetime().omShare()
                                : 0);
        audit.capital().obeys(subject, key, rule.build(), pipe.built(), builds);
        audit.policy().newPipeline(km * builds.size());
        if (conversion != null) {
            for (double areaM2 : builds) {
                audit.rules()
                        .equal(
                                subject,
                                "the new capacity",
                                areaM2 * figures.tPerDayPerM2(),
                                "the converted pipe's",
                                conversion.areaM2() * figures.tPerDayPerM2(),
                                "t/day");
            }
            if (audit.vintages().standing(key, audit.year()).size() > 1) {
                audit.rules().fail(subject, "its gas pipeline is converted twice");
            }
        }
        return audit.vintages().size(key, audit.year());
    }
}
