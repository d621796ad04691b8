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
                assertThat(variable.at("/valueFrom/secretKeyRef/name").asText()).isNotEmpty();
                variables.add(variable.get("name").asText());
            }
            ServiceSettings.check(variables);
            assertThat(container.at("/ports/0/containerPort").asText()).isEqualTo(Setting.PORT.byDefault());
        }
    }

    @Test
    void strimziMakesTheTopicsThatTheServicesUseAndKedaWatchesTheRequests() throws Exception {
        Manifests manifests = Manifests.of("production");
        assertThat(manifests.ofKind("KafkaTopic").stream()
                        .collect(Collectors.toMap(
                                Manifests::name,
                                topic -> topic.at("/spec/partitions").asInt())))
                .isEqualTo(
                        Arrays.stream(Topic.values()).collect(Collectors.toMap(Topic::kafkaName, Topic::partitions)));
        JsonNode scaling = manifests.named("ScaledObject", "optimizer-service").get("spec");
        assertThat(scaling.at("/triggers/0/metadata/topic").asText()).isEqualTo(Topic.RUN_REQUESTS.kafkaName());
        assertThat(scaling.get("maxReplicaCount").asInt()).isLessThanOrEqualTo(Topic.RUN_REQUESTS.partitions());
        assertThat(manifests
                        .named("KafkaUser", "optimizer-service")
                        .at("/spec/authorization/acls")
                        .findValuesAsText("name"))
                .contains(scaling.at("/triggers/0/metadata/consumerGroup").asText());
    }
}
