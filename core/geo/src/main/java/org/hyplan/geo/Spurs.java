package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.geo.NearestPoints.Foot;
import org.hyplan.geo.Network.Edge;
import org.hyplan.geo.Network.Node;

/** Adds a node and a straight spur for each site, cutting the edges where the spurs meet them. */
final class Spurs {
    record Request(String siteId, Location site, Foot foot) {}

    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Set<String> takenIds = new HashSet<>();

    private Spurs() {}

    static Network add(Network network, List<Request> requests) {
        Spurs result = new Spurs();
        Map<Integer, List<Request>> byEdge = new HashMap<>();
        for (Request request : requests) {
            result.takenIds.add(request.siteId());
            byEdge.computeIfAbsent(request.foot().edge(), key -> new ArrayList<>())
                    .add(request);
        }
        network.nodes().forEach(node -> result.nodes.add(new Node(result.freeId(node.id()), node.location())));
        for (int index = 0; index < network.edges().size(); index++) {
            Edge edge = network.edges().get(index);
            List<Request> here = byEdge.get(index);
            if (here == null) {
                result.edges.add(edge);
            } else {
                result.cut(edge, network.course(edge), here);
            }
        }
        return new Network(result.nodes, result.edges);
    }

    private void cut(Edge edge, List<Location> course, List<Request> requests) {
        requests.sort(
                Comparator.comparingInt((Request request) -> request.foot().vertex())
                        .thenComparingDouble(request -> request.foot().fraction()));
        // A link from a table may be longer than its course; its pieces share that length.
        double drawnKm = Geodesy.lengthKm(course);
        double stretch = drawnKm > 0 ? edge.lengthKm() / drawnKm : 1;
        int from = edge.from();
        List<Location> piece = new ArrayList<>(course.subList(0, 1));
        int nextVertex = 1;
        for (Request request : requests) {
            Foot foot = request.foot();
            int junction = edge.to();
            if (foot.vertex() < course.size() - 1) {
                while (nextVertex <= foot.vertex()) {
                    piece.add(course.get(nextVertex++));
                }
                if (!piece.get(piece.size() - 1).equals(foot.location())) {
                    piece.add(foot.location());
                }
                if (piece.size() > 1) {
                    nodes.add(new Node(freeId("#" + (nodes.size() + 1)), foot.location()));
                    edges.add(
                            new Edge(from, nodes.size() - 1, stretch * Geodesy.lengthKm(piece), piece, edge.traffic()));
                    from = nodes.size() - 1;
                    piece = new ArrayList<>(List.of(foot.location()));
                }
                junction = from;
            }
            nodes.add(new Node(request.siteId(), request.site()));
            List<Location> spur = List.of(foot.location(), request.site());
            edges.add(new Edge(junction, nodes.size() - 1, Geodesy.lengthKm(spur), spur));
        }
        piece.addAll(course.subList(nextVertex, course.size()));
        double restKm = from == edge.from() ? edge.lengthKm() : stretch * Geodesy.lengthKm(piece);
        edges.add(new Edge(from, edge.to(), restKm, piece, edge.traffic()));
    }

    /** A site may have any id, so the junction gives way. */
    private String freeId(String wanted) {
        String id = wanted;
        while (!takenIds.add(id)) {
            id = "#" + id;
        }
        return id;
    }
}
