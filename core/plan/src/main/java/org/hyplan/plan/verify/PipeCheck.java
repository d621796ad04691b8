package org.hyplan.plan.verify;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.geo.Network;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Series;

/** The flow on a corridor edge, either way, fits the cross-section of its pipes. */
final class PipeCheck {
    private PipeCheck() {}

    static void run(Audit audit, PipeNetwork network) {
        // A pipe that exists, or was built in an earlier year, is paid for even if nothing flows.
        SortedSet<Integer> edges = new TreeSet<>(network.rules().keySet());
        Stream.concat(audit.schedule().sizes().keySet().stream(), audit.vintages().assets().stream())
                .filter(key -> key.item() == CostItem.PIPE
                        && audit.components().find(key).isPresent())
                .forEach(key -> edges.add(((Place.OnCorridor) key.place()).edge()));
        edges.forEach(edge -> edge(audit, network, edge));
    }

    private static void edge(Audit audit, PipeNetwork network, int index) {
        Asset asset = network.asset(List.of(index));
        SizeCheck.run(audit, asset);
        Network.Edge edge = network.corridors().edges().get(index);
        Schedule.Size size = audit.schedule().size(asset);
        audit.policy().newPipeline(edge.lengthKm() * size.built().size());
        Series flow = audit.schedule().pipeFlows().getOrDefault(index, Series.of(0));
        double capacity = network.tPerDayPerCm2()
                * Math.min(size.total(), audit.inService().getOrDefault(asset.key(), 0.0));
        audit.rules()
                .alwaysAtMost(
                        "Pipe on edge " + index + " from " + asset.label().owner(),
                        "the flow",
                        step -> Math.abs(flow.at(step)),
                        "the capacity",
                        step -> capacity,
                        "t/day");
        audit.balances()
                .add(Bus.sent(network.corridors().nodes().get(edge.from()).id(), network.mode()), -1, flow);
        audit.balances().add(Bus.sent(network.corridors().nodes().get(edge.to()).id(), network.mode()), 1, flow);
    }
}
