package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Where the view draws sites and links: at their coordinates or, when most sites have none, as a diagram. */
final class ViewLayout {
    // Some 20 m.
    private static final double TOLERANCE_DEGREES = 0.0002;
    private static final double UNITS_PER_DEGREE = 1e5;
    private static final int ROUNDS = 200;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final List<Site> sites = new ArrayList<>();
    private final Map<String, Site> sitesById = new HashMap<>();
    private final Map<String, Location> diagram = new HashMap<>();

    ViewLayout(Scenario scenario) {
        Stream.of(scenario.plants(), scenario.hubs(), scenario.stations()).forEach(sites::addAll);
        sites.forEach(site -> sitesById.put(site.id(), site));
        if (2 * sites.stream().filter(site -> site.location() == null).count() > sites.size()) {
            drawDiagram(List.of(scenario.roads(), scenario.corridors()));
        }
    }

    boolean schematic() {
        return !diagram.isEmpty();
    }

    /** Latitude and longitude, or null. */
    JsonNode position(Site site) {
        Location at = schematic() ? diagram.get(site.id()) : site.location();
        return at == null
                ? Json.MAPPER.nullNode()
                : Json.MAPPER.createArrayNode().add(at.lat()).add(at.lon());
    }

    /** For each edge, latitudes and longitudes in turn, each in 10⁻⁵ degrees from the last. Empty when unknown. */
    ArrayNode lines(Network network) {
        @Nullable Location[] nodes = locate(network);
        ArrayNode lines = Json.MAPPER.createArrayNode();
        for (Network.Edge edge : network.edges()) {
            Location from = nodes[edge.from()];
            Location to = nodes[edge.to()];
            ArrayNode line = lines.addArray();
            if (!schematic() && edge.geometry().size() > 1) {
                encode(edge.geometry(), line);
            } else if (from != null && to != null) {
                encode(List.of(from, to), line);
            }
        }
        return lines;
    }

    static void encode(List<Location> course, ArrayNode line) {
        Coordinate[] points =
                course.stream().map(at -> new Coordinate(at.lon(), at.lat())).toArray(Coordinate[]::new);
        long lat = 0;
        long lon = 0;
        for (Coordinate point : DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(points), TOLERANCE_DEGREES)
                .getCoordinates()) {
            long nextLat = Math.round(point.y * UNITS_PER_DEGREE);
            long nextLon = Math.round(point.x * UNITS_PER_DEGREE);
            line.add(nextLat - lat).add(nextLon - lon);
            lat = nextLat;
            lon = nextLon;
        }
    }

    /** A junction without coordinates goes to the middle of its neighbours, so that routes through it show. */
    private @Nullable Location[] locate(Network network) {
        @Nullable Location[] at = new Location[network.nodes().size()];
        Map<Integer, List<Integer>> neighboursOfLoose = new HashMap<>();
        for (int index = 0; index < at.length; index++) {
            Network.Node node = network.nodes().get(index);
            Site site = sitesById.get(node.id());
            Location given = node.location() == null && site != null ? site.location() : node.location();
            at[index] = schematic() ? diagram.get(node.id()) : given;
            if (at[index] == null && site == null) {
                neighboursOfLoose.put(index, new ArrayList<>());
            }
        }
        for (Network.Edge edge : network.edges()) {
            for (int end : List.of(edge.from(), edge.to())) {
                List<Integer> neighbours = neighboursOfLoose.get(end);
                if (neighbours != null) {
                    neighbours.add(edge.opposite(end));
                }
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            neighboursOfLoose.forEach((node, neighbours) -> at[node] = middle(neighbours, at));
        }
        return at;
    }

    private static @Nullable Location middle(List<Integer> nodes, @Nullable Location[] at) {
        double lon = 0;
        double lat = 0;
        int known = 0;
        for (int node : nodes) {
            Location location = at[node];
            if (location != null) {
                lon += location.lon();
                lat += location.lat();
                known++;
            }
        }
        return known == 0 ? null : new Location(lon / known, lat / known);
    }

    private void drawDiagram(List<Network> networks) {
        diagram.putAll(diagram(
                Stream.concat(
                        sites.stream().map(Site::id),
                        networks.stream()
                                .flatMap(network -> network.nodes().stream())
                                .map(Network.Node::id)),
                networks.stream()
                        .flatMap(network -> network.edges().stream()
                                .map(edge -> List.of(
                                        network.nodes().get(edge.from()).id(),
                                        network.nodes().get(edge.to()).id())))));
    }

    /** Positions that keep linked places near each other and all others apart. */
    static Map<String, Location> diagram(Stream<String> places, Stream<List<String>> links) {
        Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        places.forEach(graph::addVertex);
        links.filter(ends -> !ends.get(0).equals(ends.get(1))).forEach(ends -> graph.addEdge(ends.get(0), ends.get(1)));
        MapLayoutModel2D<String> model = new MapLayoutModel2D<>(Box2D.of(1.6, 1));
        new IndexedFRLayoutAlgorithm2D<String, DefaultEdge>(ROUNDS, 0.5, 0.5, new Random(1)).layout(graph, model);
        Map<String, Location> positions = new HashMap<>();
        model.collect().forEach((id, point) -> positions.put(id, new Location(point.getX(), point.getY())));
        return positions;
    }
}
