package org.hyplan.planner.pipe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.geo.Network;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Separator;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;

/**
 * Over a year, a bridge carries no more than the stations behind it take, and a station takes nothing across it unless
 * every bridge on the way is built: net flow ≤ Σ demand × min(piped, built along the way). Without these rows, a sliver
 * of a pipe carries a plant's whole output.
 */
final class ReachCuts implements Separator {
    private static final double MIN_VIOLATION_T_PER_DAY = 1e-3;
    private static final double MIN_VIOLATION_SHARE = 0.02;

    /** The weakest link on the way to a node. */
    private record Reach(int node, Linear link, double value) {}

    private final YearContext model;
    private final List<Pipe> pipes;
    private final Bridges bridges;
    private final List<List<Integer>> incident;
    private final double[] demandTPerDay;
    private final Map<Integer, Linear> piped = new HashMap<>();
    /** What the stores at a node could lose, as a mean over the year. */
    private final double[] lossTPerDay;

    ReachCuts(YearContext model, Mode mode, List<Pipe> pipes, Bridges bridges) {
        this.model = model;
        this.pipes = pipes;
        this.bridges = bridges;
        Scenario scenario = model.scenario();
        Network network = scenario.corridors();
        incident = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.nodes().size())
                .toList();
        for (int i = 0; i < pipes.size(); i++) {
            incident.get(pipes.get(i).segment().from()).add(i);
            incident.get(pipes.get(i).segment().to()).add(i);
        }
        demandTPerDay = new double[incident.size()];
        lossTPerDay = new double[incident.size()];
        double lossPerDay = -Math.log1p(-mode.storage().lossPerDay());
        for (Station station : model.topology().customers(mode)) {
            network.indexOf(station.id()).ifPresent(node -> {
                demandTPerDay[node] = scenario.time().yearly(station.demandTPerDay())
                        / scenario.time().totalDays();
                lossTPerDay[node] = scenario.stationStores() ? lossPerDay * station.peakTPerDay() : 0;
                piped.put(node, model.decisions().mode(station, mode));
            });
        }
        model.topology()
                .hubs(mode)
                .forEach(hub -> network.indexOf(hub.id())
                        .ifPresent(node -> lossTPerDay[node] = lossPerDay * hub.maxStorageT()));
    }

    @Override
    public void cutOff(Solution solution) {
        for (int i = 0; i < pipes.size(); i++) {
            Pipe pipe = pipes.get(i);
            if (!canBeAbsent(i)) {
                continue;
            }
            Sum meanFlow = new Sum();
            model.sites()
                    .slots()
                    .forEach(slot -> meanFlow.add(
                            pipe.flow(slot), slot.days() / slot.time().totalDays()));
            double value = meanFlow.valueIn(solution);
            if (Math.abs(value) > MIN_VIOLATION_T_PER_DAY) {
                Linear limit = limit(
                        i, value > 0 ? pipe.segment().to() : pipe.segment().from(), solution);
                if (limit.valueIn(solution) < Math.abs(value) * (1 - MIN_VIOLATION_SHARE) - MIN_VIOLATION_T_PER_DAY) {
                    model.program().atMost("pipe_reach", meanFlow.times(Math.signum(value)), limit);
                }
            }
        }
    }

    private Linear limit(int bridge, int start, Solution solution) {
        Sum limit = new Sum();
        boolean[] seen = new boolean[incident.size()];
        seen[pipes.get(bridge).segment().from()] = true;
        seen[pipes.get(bridge).segment().to()] = true;
        Deque<Reach> open = new ArrayDeque<>();
        open.add(new Reach(
                start, pipes.get(bridge).built(), pipes.get(bridge).built().valueIn(solution)));
        while (!open.isEmpty()) {
            Reach reach = open.remove();
            Linear choice = piped.get(reach.node());
            limit.add(
                    choice == null
                            ? reach.link()
                            : weaker(reach, reach.node(), choice, solution).link(),
                    demandTPerDay[reach.node()] + lossTPerDay[reach.node()]);
            for (int i : incident.get(reach.node())) {
                int next = pipes.get(i).segment().opposite(reach.node());
                if (!seen[next]) {
                    seen[next] = true;
                    open.add(
                            canBeAbsent(i)
                                    ? weaker(reach, next, pipes.get(i).built(), solution)
                                    : new Reach(next, reach.link(), reach.value()));
                }
            }
        }
        return limit;
    }

    /** Ties go to the farther link, which makes the cut harder to slip past. */
    private static Reach weaker(Reach reach, int node, Linear link, Solution solution) {
        double value = link.valueIn(solution);
        return value < reach.value() - 1e-9
                ? new Reach(node, link, value)
                : new Reach(node, reach.link(), reach.value());
    }

    private boolean canBeAbsent(int pipe) {
        return bridges.isBridge(pipe) && pipes.get(pipe).segment().rule().equals(PipelineRule.OPEN);
    }
}
