package org.hyplan.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyplan.events.Topic;
import org.hyplan.service.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KubernetesTest {
    @ParameterizedTest
    @ValueSource(strings = {"trial", "production"})
    void everyFieldIsOneThatItsApiHas(String overlay) throws Exception {
        List<JsonNode> all = Manifests.of(overlay).all();
        assertThat(all).isNotEmpty();
        for (JsonNode object : all) {
            StrictSchema.check(object);
        }
    }

    @Test
    void aMisspeltFieldIsFoundInEveryKindAtEveryDepth() throws Exception {
        Manifests manifests = Manifests.of("production");
        Map.of(
                        "Deployment",
                        "/spec/template/spec/containers/0/securityContext",
                        "KafkaUser",
                        "/spec/authorization/acls/0/resource",
                        "KafkaTopic",
                        "/spec",
                        "ScaledObject",
                        "/spec/triggers/0/metadata",
                        "HTTPRoute",
                        "/spec/rules/0/timeouts",
                        "NetworkPolicy",
                        "/spec/podSelector")
                .forEach((kind, place) -> {
                    JsonNode object = manifests.ofKind(kind).get(0);
                    ((ObjectNode) object.at(place)).put("misspelt", true);
                    assertThatThrownBy(() -> StrictSchema.check(object))
                            .as(kind)
                            .hasMessageContaining("misspelt");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production"})
    void everyPodIsConfinedAndProbed(String overlay) throws Exception {
        Manifests manifests = Manifests.of(overlay);
        assertThat(manifests.ofKind("Secret")).isEmpty();
        assertThat(manifests.ofKind("Deployment", "StatefulSet")).isNotEmpty().allSatisfy(workload -> {
            JsonNode pod = workload.at("/spec/template/spec");
            JsonNode container = pod.at("/containers/0");
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(pod.at("/terminationGracePeriodSeconds").asInt()).isGreaterThan(35);
            assertThat(container.at("/securityContext/readOnlyRootFilesystem").asBoolean())
                    .isTrue();
            assertThat(List.of(
                            "/livenessProbe", "/readinessProbe", "/resources/limits/memory", "/resources/limits/cpu"))
                    .noneMatch(field -> container.at(field).isMissingNode());
            assertThat(container.get("volumeMounts").findValuesAsText("mountPath"))
                    .contains("/tmp");
            // The policy that closes everything selects by this label.
            assertThat(workload.at("/spec/template/metadata/labels")
                            .path("app.kubernetes.io/part-of")
                            .asText())
                    .isEqualTo("hyplan");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production"})
    void theServicesReadEverySettingAndGetSecretsByReference(String overlay) throws Exception {
        Manifests manifests = Manifests.of(overlay);
        for (String service : ServiceSettings.SERVICES) {
            JsonNode container = manifests.named("Deployment", service).at("/spec/template/spec/containers/0");
            Set<String> variables = new HashSet<>();
            manifests
                    .named(
                            "ConfigMap",
                            container.at("/envFrom/0/configMapRef/name").asText())
                    .get("data")
                    .fieldNames()
                    .forEachRemaining(variables::add);
            assertThat(variables).noneMatch(ServiceSettings::isSecret);
            for (JsonNode variable : container.get("env")) {
                String name = variable.get("name").asText();
                assertThat(variable.at("/valueFrom/secretKeyRef/name").isTextual() || !ServiceSettings.isSecret(name))
                        .as(name)
                        .isTrue();
                // Kubernetes fills in only what is defined earlier in the list.
                assertThat(Pattern.compile("\\$\\((\\w+)\\)")
                                .matcher(variable.path("value").asText())
                                .results())
                        .allMatch(used -> variables.contains(used.group(1)));
                variables.add(name);
            }
            variables.remove("POD_NAME");
            ServiceSettings.check(variables);
            assertThat(container.at("/ports/0/containerPort").asText()).isEqualTo(Setting.PORT.byDefault());
        }
    }

    @Test
    void strimziMakesTheTopicsThatTheServicesUse() throws Exception {
        Manifests manifests = Manifests.of("production");
        assertThat(manifests.ofKind("KafkaTopic").stream()
                        .collect(Collectors.toMap(
                                Manifests::name,
                                topic -> topic.at("/spec/partitions").asInt())))
                .isEqualTo(
                        Arrays.stream(Topic.values()).collect(Collectors.toMap(Topic::kafkaName, Topic::partitions)));
    }

    @Test
    void allPodsTogetherFitPostgresqlsDefaultOfConnections() throws Exception {
        Manifests manifests = Manifests.of("production");
        int mostOptimizers = manifests
                .named("ScaledObject", "optimizer-service")
                .at("/spec/maxReplicaCount")
                .asInt();
        int usualPool = manifests.ofKind("ConfigMap").stream()
                .map(map -> map.at("/data/HYPLAN_DB_POOL_SIZE"))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asInt)
                .findFirst()
                .orElse(Integer.valueOf(Setting.DB_POOL_SIZE.byDefault()));
        double connections = 0;
        for (String service : ServiceSettings.SERVICES) {
            JsonNode spec = manifests.named("Deployment", service).get("spec");
            int pool = usualPool;
            for (JsonNode variable : spec.at("/template/spec/containers/0/env")) {
                pool = variable.get("name").asText().equals("HYPLAN_DB_POOL_SIZE")
                        ? variable.get("value").asInt()
                        : pool;
            }
            // A rollout adds a quarter, rounded up.
            connections += pool * Math.ceil(1.25 * spec.path("replicas").asInt(mostOptimizers));
        }
        // Three of the hundred are kept for superusers.
        assertThat(connections).isLessThanOrEqualTo(97);
    }
}
