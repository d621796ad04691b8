package org.hyplan.geo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.geo.NearestPoints.Foot;

/** The candidate routes of pipes: several layers of lines, joined to one another and to the sites, around forbidden areas. */
public final class CorridorMesh {
    /** What {@link #layerOf} gives for edges that follow no layer. */
    public static final int SPUR = -1;

    public static final int CROSS_COUNTRY = -2;

    /**
     * @param lines as {@link Lines#join} gives them
     * @param isLaid whether they are pipes in the ground. All such layers count as one for spurs, have no islands, and pass through forbidden areas
     */
    public record Source(Network lines, double snapM, double maxSpurKm, boolean isLaid) {}

    private record Spur(String siteId, Location site, Foot foot) {
        double km() {
            return site.distanceKm(foot.location());
        }
    }

    /** The lines of one layer that sites may join: all of them, and those in the mesh's longest part. */
    private record Target(NearestPoints all, NearestPoints inLongestPart, double maxSpurKm) {}

    private final List<Source> sources;
    private final Terrain terrain;
    private final List<Integer> layers = new ArrayList<>();
    private final Map<String, Double> shortestSpursKm = new TreeMap<>();
    private final Network network;
    private final double islandsKm;

    /**
     * @param farthestKm a site that is near no layer joins the nearest within this distance
     * @param crossCountryKm the longest line between two sites; 0 for none
     */
    public CorridorMesh(
            List<Source> sources,
            Terrain terrain,
            Map<String, Location> sites,
            double farthestKm,
            double crossCountryKm) {
        this.sources = List.copyOf(sources);
        this.terrain = terrain;
        List<Way> joined =
                LayerJoints.join(ways(), sources.stream().map(Source::snapM).toList());
        List<Way> ways = new ArrayList<>();
        double leftOutKm = 0;
        for (Component part : Way.network(joined).components()) {
            if (part.edges().stream().map(joined::get).anyMatch(way -> way.inMainPart() || isLaid(way))) {
                part.edges().stream().map(joined::get).forEach(way -> ways.addAll(allowed(way)));
            } else {
                leftOutKm += part.lengthKm();
            }
        }
        islandsKm = leftOutKm;
        SortedMap<String, Location> allowed = new TreeMap<>(sites);
        allowed.values().removeIf(terrain::forbids);
        List<Target> targets = targets(ways);
        List<Spur> spurs = new ArrayList<>();
        allowed.forEach((id, site) -> spurs.addAll(spurs(id, site, targets, farthestKm)));
        spurs.forEach(spur -> shortestSpursKm.merge(spur.siteId(), spur.km(), Math::min));
        Network whole = assemble(
                Way.cut(ways, spurs.stream().map(Spur::foot).toList()),
                spurs,
                crossCountryKm > 0 ? CrossCountry.links(allowed, crossCountryKm, terrain) : List.of(),
                sites.keySet());
        List<Integer> useful = Pruning.withoutDeadEnds(whole, sites.keySet());
        List<Integer> usefulLayers = useful.stream().map(layers::get).toList();
        layers.clear();
        layers.addAll(usefulLayers);
        network = whole.withEdges(useful);
    }

    /** Without dead ends, and with no chain merged. A site that nothing reaches is no node of it. */
    public Network network() {
        return network;
    }

    /** An index into the sources, {@link #SPUR} or {@link #CROSS_COUNTRY}. */
    public int layerOf(int edge) {
        return layers.get(edge);
    }

    /** The length of the lines that are left out, because they are joined to no layer's longest part. */
    public double islandsKm() {
        return islandsKm;
    }

    /** By the id of each site that has one. */
    public Map<String, Double> shortestSpursKm() {
        return Collections.unmodifiableMap(shortestSpursKm);
    }

    private List<Way> ways() {
        List<Way> ways = new ArrayList<>();
        for (int layer = 0; layer < sources.size(); layer++) {
            Network lines = sources.get(layer).lines();
            Set<Integer> main = new HashSet<>(lines.components().get(0).edges());
            for (int edge = 0; edge < lines.edges().size(); edge++) {
                ways.add(new Way(
                        layer, main.contains(edge), lines.course(lines.edges().get(edge))));
            }
        }
        return ways;
    }

    private boolean isLaid(Way way) {
        return sources.get(way.layer()).isLaid();
    }

    private List<Way> allowed(Way way) {
        return isLaid(way)
                ? List.of(way)
                : terrain.allowedParts(way.course()).stream().map(way::along).toList();
    }

    private List<Target> targets(List<Way> ways) {
        Network lines = Way.network(ways)
                .withStructures(sources.stream()
                        .filter(source -> !source.isLaid())
                        .flatMap(source -> source.lines().structures().stream())
                        .toList());
        Set<Integer> longest = new HashSet<>(
                ways.isEmpty() ? List.of() : lines.components().get(0).edges());
        return IntStream.range(0, ways.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        way -> isLaid(ways.get(way))
                                ? sources.size()
                                : ways.get(way).layer(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(own -> {
                    NearestPoints onGround = new NearestPoints(lines, own, lines);
                    NearestPoints all = onGround.isEmpty() ? new NearestPoints(lines, own) : onGround;
                    return new Target(
                            all,
                            longest.containsAll(own)
                                    ? all
                                    : new NearestPoints(
                                            lines,
                                            own.stream()
                                                    .filter(longest::contains)
                                                    .toList(),
                                            lines),
                            sources.get(ways.get(own.get(0)).layer()).maxSpurKm());
                })
                .toList();
    }

    /** The nearest line may be a stub between two forbidden areas, so the longest part gets a spur too. */
    private List<Spur> spurs(String id, Location site, List<Target> targets, double farthestKm) {
        BiFunction<NearestPoints, Double, Stream<Spur>> to = (lines, km) -> lines
                .nearest(site, km, foot -> !terrain.forbids(List.of(foot, site)))
                .map(foot -> new Spur(id, site, foot))
                .stream();
        List<Spur> near = targets.stream()
                .flatMap(target -> Stream.of(target.all(), target.inLongestPart())
                        .distinct()
                        .flatMap(lines -> to.apply(lines, target.maxSpurKm())))
                .toList();
        return !near.isEmpty()
                ? near
                : targets.stream()
                        .flatMap(target -> to.apply(target.all(), farthestKm))
                        .min(Comparator.comparingDouble(Spur::km))
                        .stream()
                        .toList();
    }

    private Network assemble(List<Way> ways, List<Spur> spurs, List<CrossCountry.Link> links, Set<String> siteIds) {
        Network lines = Way.network(ways);
        List<Network.Node> nodes = new ArrayList<>();
        Vertices junctions = new Vertices(lines.nodes().size(), Vertices.SAME_POINT_M);
        for (Network.Node node : lines.nodes()) {
            String id = node.id();
            while (siteIds.contains(id)) {
                id = "#" + id;
            }
            nodes.add(new Network.Node(id, node.location()));
            junctions.add(requireNonNull(node.location()));
        }
        Map<String, Integer> nodeBySite = new HashMap<>();
        BiFunction<String, Location, Integer> site = (id, location) -> nodeBySite.computeIfAbsent(id, unused -> {
            nodes.add(new Network.Node(id, location));
            return nodes.size() - 1;
        });
        List<Network.Edge> edges = new ArrayList<>(lines.edges());
        ways.forEach(way -> layers.add(way.layer()));
        Set<List<Integer>> joined = new HashSet<>();
        for (Spur spur : spurs) {
            int junction = junctions.add(spur.foot().location());
            int end = site.apply(spur.siteId(), spur.site());
            if (joined.add(List.of(junction, end))) {
                edges.add(new Network.Edge(
                        junction, end, spur.km(), List.of(spur.foot().location(), spur.site())));
                layers.add(SPUR);
            }
        }
        for (CrossCountry.Link link : links) {
            List<Location> course = link.course();
            edges.add(new Network.Edge(
                    site.apply(link.from(), course.get(0)),
                    site.apply(link.to(), course.get(course.size() - 1)),
                    Geodesy.lengthKm(course),
                    course));
            layers.add(CROSS_COUNTRY);
        }
        return new Network(nodes, edges);
    }
}
