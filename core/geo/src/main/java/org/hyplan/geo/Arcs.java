package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A network's edges in each direction that may be driven, or all turned round. Arc 2i runs along edge i, and 2i + 1
 * against it. It searches on arrays, since a plan needs the drive from every origin to every site, and JGraphT's maps
 * took most of a second per thousand stations for that.
 */
final class Arcs {
    /** Makes the shorter of two equally quick routes win. */
    private static final double TIE_BREAK_HOURS_PER_KM = 1e-7;

    private static final int NONE = -1;

    private record Reached(int node, double weight) {}

    private final int[] firstOut;
    private final int[] nextOut;
    private final int[] tail;
    private final int[] head;
    private final double[] edgeKm;
    private final double[] edgeHours;

    /** @param meanKmPerHour the speed on edges that have none of their own */
    Arcs(Network roads, double meanKmPerHour, boolean turnedRound) {
        List<Network.Edge> edges = roads.edges();
        firstOut = new int[roads.nodes().size()];
        Arrays.fill(firstOut, NONE);
        nextOut = new int[2 * edges.size()];
        tail = new int[nextOut.length];
        head = new int[nextOut.length];
        edgeKm = new double[edges.size()];
        edgeHours = new double[edges.size()];
        for (int index = 0; index < edges.size(); index++) {
            Network.Edge edge = edges.get(index);
            double ownKmPerHour = edge.traffic().kmPerHour();
            edgeKm[index] = edge.lengthKm();
            edgeHours[index] = edge.lengthKm() / (ownKmPerHour > 0 ? ownKmPerHour : meanKmPerHour);
            int from = turnedRound ? edge.to() : edge.from();
            int to = turnedRound ? edge.from() : edge.to();
            add(2 * index, from, to);
            if (!edge.traffic().oneWay()) {
                add(2 * index + 1, to, from);
            }
        }
    }

    private void add(int arc, int from, int to) {
        tail[arc] = from;
        head[arc] = to;
        nextOut[arc] = firstOut[from];
        firstOut[from] = arc;
    }

    /** The quickest ways from one node to all others, by Dijkstra's method. */
    final class Tree {
        private final double[] km = new double[firstOut.length];
        private final double[] hours = new double[firstOut.length];
        private final int[] lastArc = new int[firstOut.length];

        Tree(int origin) {
            Arrays.fill(km, Double.POSITIVE_INFINITY);
            Arrays.fill(hours, Double.POSITIVE_INFINITY);
            Arrays.fill(lastArc, NONE);
            km[origin] = 0;
            hours[origin] = 0;
            PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::weight));
            queue.add(new Reached(origin, 0));
            while (!queue.isEmpty()) {
                Reached next = queue.remove();
                int node = next.node();
                if (next.weight() > weight(km[node], hours[node])) {
                    continue;
                }
                for (int arc = firstOut[node]; arc != NONE; arc = nextOut[arc]) {
                    int to = head[arc];
                    double viaKm = km[node] + edgeKm[arc / 2];
                    double viaHours = hours[node] + edgeHours[arc / 2];
                    if (weight(viaKm, viaHours) < weight(km[to], hours[to])) {
                        km[to] = viaKm;
                        hours[to] = viaHours;
                        lastArc[to] = arc;
                        queue.add(new Reached(to, weight(viaKm, viaHours)));
                    }
                }
            }
        }

        /** Infinite when no way leads there. */
        double km(int node) {
            return km[node];
        }

        double hours(int node) {
            return hours[node];
        }

        /** The indices of the edges, from the origin on. */
        List<Integer> edgesTo(int node) {
            List<Integer> edges = new ArrayList<>();
            for (int arc = lastArc[node]; arc != NONE; arc = lastArc[tail[arc]]) {
                edges.add(arc / 2);
            }
            Collections.reverse(edges);
            return edges;
        }
    }

    private static double weight(double km, double hours) {
        return hours + TIE_BREAK_HOURS_PER_KM * km;
    }
}
