package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoValleyExampleTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("hyplan.root"), "examples", "po-valley");

    @Test
    void theShippedFilesAreWhatTheGeneratorMakes(@TempDir Path folder) throws Exception {
        if (Boolean.getBoolean("hyplan.rewriteExample")) {
            PoValleyExample.write(EXAMPLE);
        }
        PoValleyExample.write(folder);
        try (Stream<Path> made = Files.list(folder)) {
            assertThat(made)
                    .hasSize(14)
                    .allSatisfy(file ->
                            assertThat(EXAMPLE.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"roads.shp", "railways.shp"})
    void eachNetworkIsConnectedAndHasLoops(String file) {
        Lines lines = Lines.read(EXAMPLE.resolve(file), file, ReadOptions.DEFAULT);
        Network network = lines.join(JoinOptions.DEFAULT);
        assertThat(lines.warnings()).isEmpty();
        assertThat(network.components()).hasSize(1);
        assertThat(network.edges()).hasSizeGreaterThan(network.nodes().size());
    }
}
