package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hyplan.geo.RoundTrips.Drive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrafficTest {
    private static final TrafficRules RULES = new TrafficRules(
            Map.of("fclass", List.of("along")),
            Map.of("fclass", List.of("against")),
            Map.of("fclass", List.of("tunnel")),
            "fclass",
            Map.of("quick", 100.0));

    @TempDir
    Path folder;

    private final ShapefileWriter layer = new ShapefileWriter();

    @Test
    void theWayBackGoesRoundAOneWayStreet() throws IOException {
        road("along", 0, 0, 2, 0).road("against", 4, 0, 2, 0).road("street", 4, 0, 4, 3, 0, 0);
        assertDrive(4 + 3 + 5, 12 / 50.0);
    }

    @Test
    void twoOneWayLinesOnOneCourseBothCount() throws IOException {
        road("along", 0, 0, 4, 0).road("against", 0, 0, 4, 0);
        assertDrive(8, 8 / 50.0);
    }

    @Test
    void aLongerRoadWinsIfItIsQuicker() throws IOException {
        road("street", 0, 0, 4, 0)
                .road("quick", 4, 0, 4, 3)
                .road("quick", 4, 3, 0, 3, 0, 2.9)
                .road("quick", 0, 2.9, 0, 0);
        assertDrive(8, 8 / 50.0);
        road("quick", 0, 0, 2, -1.5, 4, 0);
        assertDrive(10, 10 / 100.0);
    }

    @Test
    void aClosedRoadIsGoneAround() throws IOException {
        road("tunnel", 0, 0, 4, 0).road("street", 4, 0, 4, 3, 0, 0);
        assertDrive(16, 16 / 50.0);
    }

    @Test
    void aSiteDoesNotJoinARoadWithNoWayBack() throws IOException {
        road("street", 0, 0, 3, 0).road("along", 3, 0, 3, 1, 4, 0);
        assertDrive(8, 8 / 50.0);
    }

    @Test
    void pruningChangesNoTrip() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Network plain = Sketch.randomLinks(random, 9, 12);
            Network network = new Network(
                    plain.nodes(),
                    plain.edges().stream()
                            .map(edge -> new Network.Edge(
                                    edge.from(),
                                    edge.to(),
                                    edge.lengthKm(),
                                    List.of(),
                                    Network.Traffic.of(random.nextBoolean(), 80 * random.nextInt(2))))
                            .toList());
            assertThat(new RoundTrips(network.pruned(Set.of("n0", "n1")), 50).between("n0", "n1"))
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-9, Double.class)
                    .isEqualTo(new RoundTrips(network, 50).between("n0", "n1"));
        }
    }

    private TrafficTest road(String roadClass, double... km) {
        double[] degrees = new double[km.length];
        for (int i = 0; i < km.length; i += 2) {
            Location at = Sketch.at(1000 * km[i], 1000 * km[i + 1]);
            degrees[i] = at.lon();
            degrees[i + 1] = at.lat();
        }
        layer.add(roadClass, degrees);
        return this;
    }

    /** Between sites at 0 and 4 km east. */
    private void assertDrive(double km, double hours) throws IOException {
        Network lines = Lines.read(
                        layer.write(folder, "roads", ShapefileWriter.WGS84),
                        "roads.shp",
                        ReadOptions.DEFAULT.withTraffic(RULES))
                .join(JoinOptions.DEFAULT);
        Network roads = Attachment.of(lines, Map.of("P", Sketch.at(0, 0), "S", Sketch.at(4000, 0)), Reduction.FULL)
                .network();
        Drive drive = new RoundTrips(roads, 50).between("P", "S");
        assertThat(drive.km()).isCloseTo(km, within(1e-4));
        assertThat(drive.hours()).isCloseTo(hours, within(1e-5));
    }
}
