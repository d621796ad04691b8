package org.hyplan.geo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hyplan.geo.Network.Edge;
import org.hyplan.geo.Network.Node;

/** Small networks for tests. Drawn ones are in metres east and north of lon 0, lat 0. */
final class Sketch {
    /** From the radii of curvature of WGS 84 at the equator. */
    private static final double M_PER_DEGREE_EAST = Math.toRadians(6_378_137);

    private static final double M_PER_DEGREE_NORTH = Math.toRadians(6_335_439.327);

    private Sketch() {}

    static Location at(double eastM, double northM) {
        return new Location(eastM / M_PER_DEGREE_EAST, northM / M_PER_DEGREE_NORTH);
    }

    /** Each line is east, north, east, north and so on, separated by spaces. */
    static Network drawn(Path folder, JoinOptions options, String... lines) {
        ShapefileWriter layer = new ShapefileWriter();
        for (String line : lines) {
            String[] numbers = line.split("[ ,]+", -1);
            layer.add(
                    "road",
                    IntStream.range(0, numbers.length)
                            .mapToDouble(i -> Double.parseDouble(numbers[i])
                                    / (i % 2 == 0 ? M_PER_DEGREE_EAST : M_PER_DEGREE_NORTH))
                            .toArray());
        }
        try {
            return Lines.read(layer.write(folder, "sketch", ShapefileWriter.WGS84), "sketch.shp", ReadOptions.DEFAULT)
                    .join(options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Nodes n0, n1 and so on without locations, with loops, parallel edges, ties and perhaps several components. */
    static Network randomLinks(Random random, int nodes, int edges) {
        List<Edge> links = new ArrayList<>();
        for (int i = 0; i < edges; i++) {
            links.add(new Edge(random.nextInt(nodes), random.nextInt(nodes), random.nextInt(9), List.of()));
        }
        return new Network(
                IntStream.range(0, nodes).mapToObj(i -> new Node("n" + i, null)).toList(), links);
    }
}
