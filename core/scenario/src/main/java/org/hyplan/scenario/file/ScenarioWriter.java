package org.hyplan.scenario.file;

import java.nio.file.Path;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.snapshot.SnapshotWriter;

/** Writes a scenario as one JSON document that needs no other file, and takes no figure from the catalogue. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    /**
     * Writes a document from which {@link ScenarioReader} reads an equal scenario.
     *
     * @param file its name should end in {@code .json}, which is read faster
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public static void write(Scenario scenario, Path file) {
        SnapshotWriter.write(Definition.of(scenario), file);
    }
}
