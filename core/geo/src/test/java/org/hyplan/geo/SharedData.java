package org.hyplan.geo;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real data that may not be redistributed, and so lies beside the repository. Tests skip without it. */
final class SharedData {
    private SharedData() {}

    static Path resolve(String name) {
        Path path = Path.of(System.getProperty("hyplan.root"), "..", "shared", "data", name);
        assumeTrue(Files.exists(path), () -> "No data at " + path);
        return path;
    }
}
