package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.NearestPoints.Foot;

/**
 * A line of one of several layers. Ways join where their ends coincide.
 *
 * @param inMainPart whether it belongs to the longest connected part of its own layer
 */
record Way(int layer, boolean inMainPart, List<Location> course) {
    Way along(List<Location> other) {
        return new Way(layer, inMainPart, other);
    }

    /** An edge for each way, in their order. */
    static Network network(List<Way> ways) {
        Vertices ends = new Vertices(2 * ways.size(), Vertices.SAME_POINT_M);
        List<Network.Edge> edges = new ArrayList<>();
        for (Way way : ways) {
            int from = ends.add(way.course.get(0));
            edges.add(new Network.Edge(
                    from, ends.add(way.course.get(way.course.size() - 1)), Geodesy.lengthKm(way.course), way.course));
        }
        return new Network(
                IntStream.range(0, ends.size())
                        .mapToObj(node -> new Network.Node("#" + (node + 1), ends.location(node)))
                        .toList(),
                edges);
    }

    /** The ways, ending at each of the feet. A foot's edge is an index into them. */
    static List<Way> cut(List<Way> ways, List<Foot> feet) {
        Map<Integer, List<Foot>> byWay = feet.stream()
                .sorted(Comparator.comparingInt(Foot::vertex).thenComparingDouble(Foot::fraction))
                .collect(Collectors.groupingBy(Foot::edge));
        List<Way> pieces = new ArrayList<>();
        for (int index = 0; index < ways.size(); index++) {
            ways.get(index).addPieces(byWay.getOrDefault(index, List.of()), pieces);
        }
        return pieces;
    }

    private void addPieces(List<Foot> feet, List<Way> pieces) {
        List<Location> piece = new ArrayList<>(course.subList(0, 1));
        int next = 1;
        for (Foot foot : feet) {
            while (next <= foot.vertex()) {
                extend(piece, course.get(next++));
            }
            extend(piece, foot.location());
            if (piece.size() > 1) {
                pieces.add(along(piece));
                piece = new ArrayList<>(List.of(foot.location()));
            }
        }
        while (next < course.size()) {
            extend(piece, course.get(next++));
        }
        if (piece.size() > 1) {
            pieces.add(along(piece));
        }
    }

    private static void extend(List<Location> piece, Location point) {
        if (!piece.get(piece.size() - 1).equals(point)) {
            piece.add(point);
        }
    }
}
