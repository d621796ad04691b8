package org.hyplan.plan.verify;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.geo.Network;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/** The flow on a corridor edge, either way, fits the cross-section of its pipes. */
final class PipeCheck {
    private PipeCheck() {}

    static void run(Audit audit, PipeNetwork network) {
        // A pipe that exists, or was built in an earlier year, is paid for even if nothing flows.
        SortedSet<Integer> edges = new TreeSet<>(network.rules().keySet());
        Stream.concat(audit.schedule().sizes().keySet().stream(), audit.vintages().assets().stream())
                .filter(key -> audit.components().find(key).isPresent()
                        && !audit.components().asset(key).inSystem())
                .forEach(key -> LedgerPlaces.corridorOf(key.place()).ifPresent(on -> edges.add(on.edge())));
        List<Pressures.Line> lines = edges.stream()
                .map(edge -> edge(audit, network, edge))
                .filter(line -> !line.areasM2().isEmpty())
                .toList();
        network.hydraulics()
                .ifPresentOrElse(
                        real -> audit.duties()
                                .putAll(PressureCheck.run(
                                        audit,
                                        real,
                                        lines,
                                        line -> "Pipe on edge " + line.edge() + " from " + line.name())),
                        () -> PressureCheck.warn(audit, lines, audit.steps()));
    }

    private static Pressures.Line edge(Audit audit, PipeNetwork network, int index) {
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
        List<Double> areasM2 = Stream.concat(
                        Stream.of(asset.sizing().existing()),
                        audit.vintages().inService(asset.key(), audit.year()).stream()
                                .map(Vintages.Vintage::size))
                .map(cm2 -> cm2 / PipeNetwork.CM2_PER_M2)
                .filter(area -> area > 0)
                .toList();
        int boosters = 0;
        if (network.hydraulics().isPresent()) {
            Hydraulics real = network.hydraulics().get();
            if (network.rule(index).conversion() == null
                    && size.built().stream()
                            .anyMatch(made -> real.size(made.size() / PipeNetwork.CM2_PER_M2)
                                    .isEmpty())) {
                audit.rules().fail(asset.label().owner() + ", the pipe", "it has no standard size");
            }
            boosters = boosters(audit, network, index, Series.of(flow.size(), step -> Math.abs(flow.get(step))));
        }
        return new Pressures.Line(
                index, asset.label().owner(), edge.from(), edge.to(), edge.lengthKm(), areasM2, boosters, flow);
    }

    private static int boosters(Audit audit, PipeNetwork network, int edge, Series carried) {
        network.boosterAssets(edge).forEach(asset -> SizeCheck.run(audit, asset));
        Asset boosters = network.boosters(edge);
        double count = audit.schedule().size(boosters).total();
        String subject = "Boosters from " + boosters.label().owner();
        audit.rules().equal(subject, "their number", count, "a whole one", Math.rint(count), "boosters");
        audit.rules()
                .atMost(
                        subject,
                        "their number",
                        count,
                        "the most",
                        network.hydraulics()
                                .orElseThrow()
                                .mostBoosters(
                                        network.corridors().edges().get(edge).lengthKm()),
                        "boosters");
        audit.rules()
                .atMost(
                        subject,
                        "the peak flow",
                        count * carried.max(),
                        "their capacity",
                        audit.schedule().size(network.boosterCapacity(edge)).total(),
                        "t/day");
        if (count > 0) {
            audit.charge(
                    List.of(network.boosterPower(
                                    edge, audit.scenario().technology().grid())
                            .times(count)),
                    carried,
                    Carrier.HYDROGEN);
        }
        return (int) Math.rint(count);
    }
}
