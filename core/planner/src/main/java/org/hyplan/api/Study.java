package org.hyplan.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hyplan.input.Problem;
import org.hyplan.plan.folder.ScenarioSource;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.file.StoredNetwork;
import org.hyplan.scenario.reader.DefinitionReader;
import org.hyplan.scenario.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** A scenario that has been read and checked. Immutable. */
public final class Study {
    private final Reading reading;

    private final @Nullable ScenarioSource source;

    private Study(Reading reading, @Nullable ScenarioSource source) {
        this.source = source;
        this.reading = reading;
    }

    /** As {@link #read(Path, Path, List)}, with the data beside the scenario and no overrides. */
    public static Study read(Path fileOrFolder) {
        return read(fileOrFolder, null, List.of());
    }

    /**
     * @param fileOrFolder a scenario file, or a folder that holds {@code scenario.yaml}
     * @param dataFolder where relative file names are looked up; null for the scenario's folder
     * @param overrides each a dotted {@code key=value}, applied in order
     * @throws InputException with every error that was found
     */
    public static Study read(Path fileOrFolder, @Nullable Path dataFolder, List<String> overrides) {
        return new Study(
                DefinitionReader.read(fileOrFolder, dataFolder, overrides),
                new ScenarioSource(fileOrFolder, dataFolder, List.copyOf(overrides)));
    }

    /**
     * Reads a scenario that someone else sent. It can name no file outside its folder.
     *
     * @param folder holds the uploaded files, and no symbolic links
     * @param scenario the scenario's file, relative to the folder
     * @param networks what takes the place of {@code roads} or {@code corridors}, by that key
     */
    public static Study readUpload(
            Path folder, String scenario, List<String> overrides, Map<String, StoredNetwork> networks) {
        return new Study(DefinitionReader.readUpload(folder, scenario, overrides, networks), null);
    }

    public String name() {
        return reading.scenario().name();
    }

    public String currency() {
        return reading.scenario().currency();
    }

    /** What looks doubtful in the input, and what was left out or assumed. Show them to the user. */
    public List<Problem> warnings() {
        return reading.warnings();
    }

    /** Writes one JSON file that needs no other, and reads back as the same scenario. */
    public void writeSnapshot(Path file) {
        SnapshotWriter.write(reading.definition(), file);
    }

    public Result solve(SolveSettings settings) {
        return optimizer(settings).run(progress -> {});
    }

    /** For a search that reports its progress, starts from an earlier plan, or is stopped from outside. */
    public Optimizer optimizer(SolveSettings settings) {
        return new Optimizer(this, settings, null);
    }

    /** Internal: for Hyplan's own commands, and free to change. */
    public Reading reading() {
        return reading;
    }

    @Nullable
    ScenarioSource source() {
        return source;
    }
}
