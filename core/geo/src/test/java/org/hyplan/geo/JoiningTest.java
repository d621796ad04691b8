package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JoiningTest {
    private static final JoinOptions DEFAULT = JoinOptions.DEFAULT;

    @TempDir
    Path folder;

    @Test
    void linesEndToEndBecomeOneEdgeWithTheirCourse() {
        Network network = Sketch.drawn(folder, DEFAULT, "0 0, 1000 0", "1000 2000, 1000 1000, 1000 0");
        assertThat(network.edges()).singleElement().satisfies(edge -> {
            assertThat(edge.lengthKm()).isCloseTo(3, within(1e-6));
            assertThat(edge.geometry())
                    .containsExactly(Sketch.at(0, 0), Sketch.at(1000, 0), Sketch.at(1000, 1000), Sketch.at(1000, 2000));
        });
    }

    @Test
    void aSharedInnerVertexIsAJunction() {
        assertThat(join(DEFAULT, "-1000 0, 0 0, 1000 0", "0 -1000, 0.001 0, 0 1000"))
                .isEqualTo("1 parts, 5 nodes, 4 edges, 4.000 km");
    }

    @Test
    void aCrossingIsABridgeUnlessAsked() {
        String[] cross = {"-1000 0, 1000 0", "0 -1000, 0 1000"};
        assertThat(join(DEFAULT, cross)).isEqualTo("2 parts, 4 nodes, 2 edges, 4.000 km");
        assertThat(join(DEFAULT.withJoinCrossings(true), cross)).isEqualTo("1 parts, 5 nodes, 4 edges, 4.000 km");
    }

    @Test
    void anEndOnALongProjectedSegmentJoinsAsACrossing() throws IOException {
        Path shp = new ShapefileWriter()
                .add("road", new double[] {400_000, 5_000_000, 700_000, 5_000_000})
                .add("road", new double[] {550_000, 5_000_000, 550_000, 4_900_000})
                .write(folder, "roads", ShapefileWriter.UTM_32N);
        Network network = Lines.read(shp, "roads.shp", ReadOptions.DEFAULT).join(DEFAULT.withJoinCrossings(true));
        assertThat(network.edges()).hasSize(3);
        assertThat(network.components()).hasSize(1);
    }

    @Test
    void gapsCloseWithinTheToleranceOnlyAndTheirLengthCounts() {
        String[] gap = {"0 0, 1000 0", "1010 0, 2000 0"};
        assertThat(join(DEFAULT.withSnapToleranceM(9.9), gap)).isEqualTo("2 parts, 4 nodes, 2 edges, 1.990 km");
        assertThat(join(DEFAULT.withSnapToleranceM(10.1), gap)).isEqualTo("1 parts, 2 nodes, 1 edges, 2.000 km");
    }

    @Test
    void aWideToleranceLeavesBridgesAlone() {
        assertThat(join(DEFAULT.withSnapToleranceM(50), "-1000 0, 3 0, 1000 0", "0 -1000, 0 3, 0 1000"))
                .isEqualTo("2 parts, 4 nodes, 2 edges, 4.000 km");
    }

    @Test
    void aLineDrawnTwiceCountsOnce() {
        assertThat(join(DEFAULT, "0 0, 500 0, 500 0, 1000 0", "1000 0, 500 0, 0 0"))
                .isEqualTo("1 parts, 2 nodes, 1 edges, 1.000 km");
    }

    @Test
    void aRingKeepsOneNode() {
        assertThat(join(DEFAULT, "0 0, 1000 0, 1000 1000", "1000 1000, 0 1000, 0 0"))
                .isEqualTo("1 parts, 1 nodes, 1 edges, 4.000 km");
    }

    @Test
    void theLongestComponentComesFirstHoweverFewItsNodes() {
        Network network = Sketch.drawn(folder, DEFAULT, "0 0, 100 0, 200 0", "100 0, 100 100", "0 500, 9000 500");
        assertThat(network.components()).extracting(part -> part.nodes().size()).containsExactly(2, 4);
    }

    @Test
    void refusesAToleranceOutOfRange() {
        for (double toleranceM : new double[] {-1, 1001, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withSnapToleranceM(toleranceM));
        }
    }

    private String join(JoinOptions options, String... lines) {
        Network network = Sketch.drawn(folder, options, lines);
        return String.format(
                Locale.ROOT,
                "%d parts, %d nodes, %d edges, %.3f km",
                network.components().size(),
                network.nodes().size(),
                network.edges().size(),
                network.lengthKm());
    }

    @Test
    void anEndThatStopsShortOfASegmentJoinsWithinTheTolerance() throws IOException {
        Path shp = new ShapefileWriter()
                .add("road", new double[] {400_000, 5_000_000, 700_000, 5_000_000})
                .add("road", new double[] {550_000, 4_999_999.7, 550_000, 4_900_000})
                .add("road", new double[] {600_000, 5_000_002, 600_000, 5_100_000})
                .write(folder, "roads", ShapefileWriter.UTM_32N);
        Lines lines = Lines.read(shp, "roads.shp", ReadOptions.DEFAULT);
        assertThat(lines.join(DEFAULT).components()).hasSize(2);
        assertThat(lines.nearMisses(DEFAULT).orElseThrow().message()).contains("line ends (1)", "2.0 m at lon 10.27");
        JoinOptions wide = DEFAULT.withSnapToleranceM(2.5);
        assertThat(lines.join(wide).components()).hasSize(1);
        assertThat(lines.join(wide).edges()).hasSize(5);
        assertThat(lines.nearMisses(wide)).isEmpty();
    }

    @Test
    void aSecondTrackThatEndsBesideTheFirstIsNotJoined() {
        assertThat(join(DEFAULT, "0 0, 2000 0", "0 0, 1000 0.3")).isEqualTo("1 parts, 2 nodes, 1 edges, 3.000 km");
    }
}
