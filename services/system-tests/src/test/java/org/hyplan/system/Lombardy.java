package org.hyplan.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The benchmark region, whose data is not shipped. */
final class Lombardy {
    static final Path DATA = Program.ROOT
            .resolve(System.getProperty("hyplan.lombardy", "../shared/data/lombardy"))
            .normalize();
    static final Path SCENARIO = Program.ROOT.resolve("benchmarks/lombardy/roads.yaml");
    static final String GAP = System.getProperty("hyplan.gap", "0.01");

    private Lombardy() {}

    static void assumePresent() {
        assumeTrue(Files.isDirectory(DATA), DATA + " is absent");
    }
}
