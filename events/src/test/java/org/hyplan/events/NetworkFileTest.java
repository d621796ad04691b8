package org.hyplan.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkFileTest {
    @Test
    void aNetworkComesBackToTheLastBit(@TempDir Path folder) throws IOException {
        Location from = new Location(9.1 + 0.2, Math.nextUp(45.0));
        Location to = new Location(28.0 / 3, 45.5);
        Network network = new Network(
                List.of(new Network.Node("a", from), new Network.Node("007", to), new Network.Node("nowhere", null)),
                List.of(
                        new Network.Edge(0, 1, Math.PI, List.of(from, to), new Network.Traffic(true, 72.5)),
                        new Network.Edge(1, 2, 1e-9, List.of())));

        NetworkFile.write(network, folder.resolve("network"));

        assertThat(NetworkFile.read(folder.resolve("network"))).isEqualTo(network);

        NetworkFile.write(network.withStructures(List.of(List.of(from, to))), folder.resolve("tunnel"));
        assertThat(NetworkFile.read(folder.resolve("tunnel")).structures()).containsExactly(List.of(from, to));
    }
}
