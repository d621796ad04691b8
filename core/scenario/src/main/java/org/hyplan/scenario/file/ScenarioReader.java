package org.hyplan.scenario.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.input.InputException;
import org.hyplan.scenario.adapter.FirstRelease;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.reader.DefinitionReader;
import org.jspecify.annotations.Nullable;

/** Reads a scenario into the types of release 0.1.0, and refuses one that they cannot hold. {@code org.hyplan.api.Study} reads any. */
public final class ScenarioReader {
    private ScenarioReader() {}

    /** As {@link #read(Path, Path, List)}, with the data beside the scenario and no overrides. */
    public static LoadedScenario read(Path scenarioFileOrFolder) {
        return read(scenarioFileOrFolder, null, List.of());
    }

    /**
     * Reads and checks a scenario.
     *
     * @param scenarioFileOrFolder a file, or a folder that holds {@code scenario.yaml} or else {@code scenario.json}
     * @param dataDir where relative file names are looked up; null for the scenario's folder
     * @param overrides each a dotted {@code key=value}, applied in order
     * @throws InputException with every error that was found
     */
    public static LoadedScenario read(Path scenarioFileOrFolder, @Nullable Path dataDir, List<String> overrides) {
        return inRecords(DefinitionReader.read(scenarioFileOrFolder, dataDir, overrides));
    }

    /**
     * Reads a scenario that someone else sent. It can name no file outside its folder.
     *
     * @param folder holds the uploaded files, and no symbolic links
     * @param scenario the scenario's file, relative to the folder
     * @param networks what takes the place of the file or links of {@code roads} or {@code corridors}, by that key
     */
    public static LoadedScenario readUpload(
            Path folder, String scenario, List<String> overrides, Map<String, StoredNetwork> networks) {
        return inRecords(DefinitionReader.readUpload(folder, scenario, overrides, networks));
    }

    private static LoadedScenario inRecords(Reading reading) {
        return new LoadedScenario(
                FirstRelease.scenario(reading.definition()),
                Stream.concat(reading.warnings().stream(), FirstRelease.doubt(reading.definition()).stream())
                        .toList());
    }
}
