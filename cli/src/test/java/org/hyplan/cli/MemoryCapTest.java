package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that would fill the heap is refused first. Short lines and narrow rows take the most for their size. */
class MemoryCapTest {
    @TempDir
    Path folder;

    @Test
    void manyShortLinesAreRefused() throws IOException, InterruptedException {
        String features = IntStream.range(0, 40_000)
                .mapToObj(i -> "{'type': 'Feature', 'geometry': {'type': 'LineString', 'coordinates': [[9, " + i / 1e3
                        + "], [10, 45]]}}")
                .collect(Collectors.joining(",", "{'type': 'FeatureCollection', 'features': [", "]}"));
        assertThat(network("roads.geojson", features.replace('\'', '"'), ExitCode.BAD_INPUT))
                .contains("lines, the most that fit Java's memory");
    }

    @Test
    void manyNarrowRowsAreRefusedAndFewerAreRead() throws IOException, InterruptedException {
        assertThat(network("links.csv", links(60_000), ExitCode.BAD_INPUT))
                .contains("rows, the most that fit Java's memory");
        assertThat(network("links.csv", links(20_000), 0)).contains("40,000.0 km");
    }

    private static String links(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "n" + i + ",n" + (i + 1) + ",2\n")
                .collect(Collectors.joining("", "from,to,length_km\n", ""));
    }

    private String network(String name, String content, int exitCode) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Hyplan.class.getName(),
                        "network",
                        Files.writeString(folder.resolve(name), content).toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }
}
