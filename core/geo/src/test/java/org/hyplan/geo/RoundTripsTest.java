package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.AsWeightedGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripsTest {
    private static final int NODES = 25;
    private static final double MEAN_KM_PER_HOUR = 50;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void agreeWithFloydAndWarshallOnRandomRoads(long seed) {
        Random random = new Random(seed);
        List<Network.Edge> edges = Stream.generate(() -> new Network.Edge(
                        random.nextInt(NODES),
                        random.nextInt(NODES),
                        1 + 30 * random.nextDouble(),
                        List.of(),
                        Network.Traffic.of(seed > 1 && random.nextBoolean(), 40 * random.nextInt(3))))
                .filter(edge -> edge.from() != edge.to())
                .limit(45)
                .toList();
        Network roads = new Network(
                IntStream.range(0, NODES)
                        .mapToObj(node -> new Network.Node("n" + node, null))
                        .toList(),
                edges);
        var quickest = new FloydWarshallShortestPaths<>(
                new AsWeightedGraph<>(roads.drivingGraph(), arc -> hours(edges.get(arc / 2)), false, false));
        RoundTrips trips = new RoundTrips(roads, MEAN_KM_PER_HOUR);

        for (int from = 0; from < NODES; from++) {
            for (int to = 0; to < NODES; to++) {
                double hoursOut = quickest.getPathWeight(from, to);
                RoundTrips.Drive drive = trips.between("n" + from, "n" + to);
                assertThat(drive.hours()).isCloseTo(hoursOut + quickest.getPathWeight(to, from), within(1e-4));
                assertThat(drive.isPossible()).isEqualTo(Double.isFinite(drive.hours()));
                assertThat(trips.edgesOut("n" + from, "n" + to)
                                .map(way -> way.stream()
                                        .map(edges::get)
                                        .mapToDouble(RoundTripsTest::hours)
                                        .sum())
                                .orElse(Double.POSITIVE_INFINITY))
                        .isCloseTo(hoursOut, within(1e-4));
            }
        }
    }

    private static double hours(Network.Edge edge) {
        return edge.lengthKm()
                / (edge.traffic().kmPerHour() > 0 ? edge.traffic().kmPerHour() : MEAN_KM_PER_HOUR);
    }
}
