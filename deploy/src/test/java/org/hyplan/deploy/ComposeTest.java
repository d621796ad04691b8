package org.hyplan.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ComposeTest {
    private static final Path FOLDER = Manifests.ROOT.resolve("deploy");

    @Test
    void theServicesReadEverySettingAndNoSecretHasADefault() throws Exception {
        JsonNode environment = compose().at("/x-service/environment");
        Set<String> variables = new HashSet<>();
        environment.fieldNames().forEachRemaining(variables::add);
        ServiceSettings.check(variables);
        assertThat(variables)
                .filteredOn(ServiceSettings::isSecret)
                .isNotEmpty()
                .allMatch(name -> environment.get(name).asText().startsWith("${" + name + ":?"));
    }

    @Test
    void everyBuildTargetAndMountedFileExists() throws Exception {
        JsonNode services = compose().get("services");
        for (String service : ServiceSettings.SERVICES) {
            assertThat(Files.readString(FOLDER.resolve("Dockerfile")))
                    .contains("FROM runtime AS "
                            + services.get(service).at("/build/target").asText() + "\n");
        }
        List<String> mounts = new ArrayList<>();
        services.forEach(service -> service.path("volumes").forEach(volume -> mounts.add(volume.asText())));
        assertThat(mounts)
                .filteredOn(mount -> mount.startsWith("."))
                .isNotEmpty()
                .allSatisfy(mount -> assertThat(FOLDER.resolve(mount.substring(0, mount.indexOf(':'))))
                        .exists());
    }

    private static JsonNode compose() throws Exception {
        return Manifests.YAML.readTree(FOLDER.resolve("compose.yaml").toFile());
    }
}
