package org.hyplan.planner.lp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a program in free MPS format, in its own units. */
public final class MpsFile {
    private MpsFile() {}

    public static void write(LinearProgram program, Path file) {
        try {
            // HiGHS picks the format by the extension, and may not open a name outside ASCII.
            Path draft = Files.createTempFile("hyplan", ".mps");
            try (Highs highs = new Highs(program, true, CostScale.none(program))) {
                highs.write(draft);
                try (var out = Files.newOutputStream(file)) {
                    Files.copy(draft, out);
                }
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
