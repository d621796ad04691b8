package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.Lines;
import org.hyplan.geo.Network;
import org.hyplan.geo.ReadOptions;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.reader.DefinitionReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("hyplan.root"), "examples/po-valley");

    @TempDir
    Path outside;

    private Path upload;

    @BeforeEach
    void uploadTheExampleWithoutItsRoads() throws IOException {
        upload = Files.createDirectory(outside.resolve("upload"));
        try (Stream<Path> files = Files.list(EXAMPLE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                Files.copy(file, (name.startsWith("roads.") ? outside : upload).resolve(name));
            }
        }
    }

    @Test
    void aStoredNetworkGivesTheScenarioThatItsFileGives() {
        Network roads = Lines.read(outside.resolve("roads.shp"), "roads.shp", ReadOptions.DEFAULT)
                .join(JoinOptions.DEFAULT);
        List<String> steiner = List.of("roads.reduction=steiner");

        Reading loaded = DefinitionReader.readUpload(
                upload, "scenario.yaml", steiner, Map.of("roads", new StoredNetwork("main roads", roads, List.of())));

        assertThat(loaded.scenario())
                .isEqualTo(DefinitionReader.read(EXAMPLE, null, steiner).scenario());
    }

    @Test
    void noFileOutsideTheUploadIsRead() {
        for (String name : List.of(
                "../roads.shp", "..\\roads.shp", "../upload/railways.shp", outside + "/roads.shp", "../absent.shp")) {
            assertThatThrownBy(() ->
                            DefinitionReader.readUpload(upload, "scenario.yaml", List.of("roads=" + name), Map.of()))
                    .hasMessageContaining("lies outside the upload");
        }
    }

    @Test
    void aCoordinateSystemCannotNameAFile() throws IOException {
        String wkt = Files.readString(upload.resolve("railways.prj"));
        Files.writeString(
                upload.resolve("railways.prj"),
                wkt.replaceFirst("PARAMETER", "PARAMETER[\"Latitude and longitude difference file\",\"../a.gsb\"],$0"));

        assertThatThrownBy(() -> DefinitionReader.readUpload(upload, "scenario.yaml", List.of(), Map.of()))
                .hasMessageContaining("the coordinate system names a file");
    }

    @Test
    void messagesShowNoFolderOfTheServer() {
        assertThatThrownBy(() -> DefinitionReader.readUpload(upload, "scenario.yaml", List.of(), Map.of()))
                .hasMessageStartingWith("scenario.yaml")
                .hasMessageContaining("there is no file roads.shp in the upload")
                .hasMessageNotContaining(outside.toString());
    }
}
