package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CandidateHubsTest {
    private static final List<Location> JUNCTIONS =
            IntStream.range(1, 20).mapToObj(km -> Sketch.at(1000 * km, 0)).toList();

    private Network network;

    /** A comb with a junction at every kilometre, and an island that has a junction too. */
    @BeforeEach
    void draw(@TempDir Path folder) {
        Stream<String> comb =
                IntStream.range(0, 20).mapToObj(km -> "%s 500, %<s 0, %s 0".formatted(1000 * km, 1000 * km + 1000));
        Stream<String> island = Stream.of("0 9000, 50 9000, 100 9000", "50 9000, 50 9100");
        network = Sketch.drawn(
                folder, JoinOptions.DEFAULT, Stream.concat(comb, island).toArray(String[]::new));
    }

    @Test
    void drawsOnlyJunctionsOfTheLargestComponent() {
        assertThat(CandidateHubs.pick(network, 100, 0, 1)).containsExactlyInAnyOrderElementsOf(JUNCTIONS);
    }

    @Test
    void keepsTheCountAndTheDistance() {
        for (int seed = 0; seed < 20; seed++) {
            List<Location> hubs = CandidateHubs.pick(network, 3, 3.5, seed);
            int[] places = hubs.stream().mapToInt(JUNCTIONS::indexOf).sorted().toArray();
            assertThat(places).hasSize(3);
            assertThat(Math.min(places[1] - places[0], places[2] - places[1])).isGreaterThanOrEqualTo(4);
        }
        assertThat(CandidateHubs.pick(network, 3, 50, 1)).hasSize(1);
    }

    @Test
    void theSeedDecidesTheDraw() {
        assertThat(CandidateHubs.pick(network, 5, 1.5, 7))
                .isEqualTo(CandidateHubs.pick(network, 5, 1.5, 7))
                .isNotEqualTo(CandidateHubs.pick(network, 5, 1.5, 8));
    }
}
