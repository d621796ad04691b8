package org.hyplan.plan.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.Circulation;
import org.hyplan.component.Conduit;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.Link;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/** Follows the pressure through the pipes of an energy system, and books their boosters' power. */
final class PipeLinkCheck {
    private record Laid(double areaM2, int boosters, double tPerDay) {}

    private PipeLinkCheck() {}

    static void run(Audit audit) {
        List<Link> links = audit.components().of(Link.class).stream()
                .filter(link -> link.pipes() != null)
                .toList();
        Map<Bus, Integer> nodes = new HashMap<>();
        links.forEach(link -> List.of(0, 1).forEach(end -> nodes.putIfAbsent(link.bus(end), nodes.size())));
        IntUnaryOperator start =
                index -> requireNonNull(nodes.get(links.get(index).bus(0)));
        IntUnaryOperator end =
                index -> requireNonNull(nodes.get(links.get(index).bus(1)));
        List<Series> net = netFlows(audit, links, start, end);

        List<Pressures.Line> lines = new ArrayList<>();
        List<Link> owners = new ArrayList<>();
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            List<Laid> laid = laid(audit, link, requireNonNull(link.pipes()));
            Series forward = audit.series(link.forward());
            Series backward = audit.series(link.backward());
            Series sent = Series.of(audit.steps(), step -> forward.at(step) + backward.at(step));
            for (Laid pipe : laid) {
                audit.charge(
                        List.of(requireNonNull(link.pipes()).boosterPower().times(pipe.boosters)),
                        part(pipe, laid, sent),
                        Carrier.HYDROGEN);
                lines.add(new Pressures.Line(
                        lines.size(),
                        link.terms().from() + " to " + link.terms().to(),
                        start.applyAsInt(index),
                        end.applyAsInt(index),
                        link.terms().lengthKm(),
                        List.of(pipe.areaM2),
                        pipe.boosters,
                        part(pipe, laid, net.get(index))));
                owners.add(link);
            }
        }
        if (!lines.isEmpty()) {
            PressureCheck.run(
                            audit,
                            requireNonNull(links.get(0).pipes()).real(),
                            lines,
                            line -> "Link " + owners.get(line.edge()).terms().id())
                    .forEach((line, duty) ->
                            audit.linkDuties().merge(owners.get(line).terms().id(), duty, Pressures.Duty::beside));
        }
    }

    private static List<Laid> laid(Audit audit, Link link, Link.Pipes pipes) {
        List<Vintages.Vintage> serving = audit.vintages().inService(link.size(), audit.year());
        audit.rules()
                .atMost(
                        "Link " + link.terms().id(),
                        "the number of conversions",
                        (double) serving.stream()
                                .filter(vintage -> pipes.conversions().contains(vintage.tier()))
                                .count(),
                        "the gas pipelines there",
                        1,
                        "pipes");
        Asset asset = audit.components().asset(link.size());
        return Stream.concat(
                        Stream.of(new Laid(
                                pipes.existingAreaM2(),
                                0,
                                asset.sizing().existing()
                                        - audit.schedule().size(asset).retired())),
                        serving.stream().map(vintage -> {
                            Conduit conduit = pipes.byTier().get(vintage.tier());
                            return new Laid(conduit.areasM2().get(0), conduit.boosters(), vintage.size());
                        }))
                .filter(pipe -> pipe.tPerDay > Hydraulics.TRICKLE_T_PER_DAY)
                .toList();
    }

    /** Pipes with fewer boosters fill first, and those with as many share the flow by their capacities. */
    private static Series part(Laid pipe, List<Laid> all, Series flow) {
        double first = all.stream()
                .filter(other -> other.boosters < pipe.boosters)
                .mapToDouble(Laid::tPerDay)
                .sum();
        double alike = all.stream()
                .filter(other -> other.boosters == pipe.boosters)
                .mapToDouble(Laid::tPerDay)
                .sum();
        return Series.of(
                flow.size(),
                step -> Math.copySign(
                        pipe.tPerDay * Math.min(1, Math.max(0, Math.abs(flow.get(step)) - first) / alike),
                        flow.get(step)));
    }

    /** Opposite flows and flows in a circle deliver nothing, and no real network would have them. */
    private static List<Series> netFlows(Audit audit, List<Link> links, IntUnaryOperator start, IntUnaryOperator end) {
        double[][] net = new double[links.size()][audit.steps()];
        for (int step = 0; step < audit.steps() && !links.isEmpty(); step++) {
            int now = step;
            Map<Integer, Double> flows = new HashMap<>();
            for (int index = 0; index < links.size(); index++) {
                Link link = links.get(index);
                flows.put(
                        index,
                        audit.schedule().get(link.forward()).at(step)
                                - audit.schedule().get(link.backward()).at(step));
            }
            Circulation.cancel(flows, start, end).forEach((index, flow) -> net[index][now] = flow);
        }
        return Arrays.stream(net).map(Series::of).toList();
    }
}
