package org.hyplan.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One overlay, rendered by {@code kubectl kustomize}. */
record Manifests(List<JsonNode> all) {
    static final Path ROOT = Path.of(System.getProperty("hyplan.root"));
    static final ObjectMapper YAML = new YAMLMapper();

    static Manifests of(String overlay) throws IOException, InterruptedException {
        Process kubectl;
        try {
            kubectl = new ProcessBuilder(
                            "kubectl",
                            "kustomize",
                            ROOT.resolve("k8s/overlays").resolve(overlay).toString())
                    .start();
        } catch (IOException missing) {
            assumeTrue(System.getenv("CI") != null, "kubectl is not on the PATH");
            throw missing;
        }
        List<JsonNode> all = YAML.readerFor(JsonNode.class)
                .<JsonNode>readValues(kubectl.getInputStream().readAllBytes())
                .readAll();
        String errors = new String(kubectl.getErrorStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8);
        assertThat(kubectl.waitFor()).as(errors).isZero();
        return new Manifests(all);
    }

    List<JsonNode> ofKind(String... kinds) {
        return all.stream()
                .filter(object -> List.of(kinds).contains(object.get("kind").asText()))
                .toList();
    }

    JsonNode named(String kind, String name) {
        return ofKind(kind).stream()
                .filter(object -> name(object).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + kind + " " + name));
    }

    static String name(JsonNode object) {
        return object.at("/metadata/name").asText();
    }
}
