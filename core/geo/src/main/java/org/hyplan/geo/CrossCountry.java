package org.hyplan.geo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** Lines between neighbouring sites: the sides of their Delaunay triangles, which never cross, and number under three a site. */
final class CrossCountry {
    record Link(String from, String to, List<Location> course) {}

    private CrossCountry() {}

    static List<Link> links(SortedMap<String, Location> sites, double mostKm, Terrain terrain) {
        double narrowing = StrictMath.cos(Math.toRadians(
                sites.values().stream().mapToDouble(Location::lat).average().orElse(0)));
        Map<Coordinate, String> byPoint = new LinkedHashMap<>();
        List<List<String>> pairs = new ArrayList<>();
        sites.forEach((id, site) -> {
            String there = byPoint.putIfAbsent(new Coordinate(site.lon() * narrowing, site.lat()), id);
            if (there != null) {
                pairs.add(List.of(there, id));
            }
        });
        if (byPoint.size() > 1) {
            DelaunayTriangulationBuilder triangles = new DelaunayTriangulationBuilder();
            triangles.setSites(byPoint.keySet());
            Geometry sides = triangles.getEdges(new GeometryFactory());
            for (int i = 0; i < sides.getNumGeometries(); i++) {
                pairs.add(Arrays.stream(sides.getGeometryN(i).getCoordinates())
                        .map(point -> requireNonNull(byPoint.get(point)))
                        .sorted()
                        .toList());
            }
        }
        return pairs.stream()
                .sorted(Comparator.<List<String>, String>comparing(pair -> pair.get(0))
                        .thenComparing(pair -> pair.get(1)))
                .flatMap(pair -> terrain
                        .way(requireNonNull(sites.get(pair.get(0))), requireNonNull(sites.get(pair.get(1))), mostKm)
                        .map(course -> new Link(pair.get(0), pair.get(1), course))
                        .stream())
                .toList();
    }
}
