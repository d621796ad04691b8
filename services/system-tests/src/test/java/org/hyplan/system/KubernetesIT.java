package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hyplan.serve.Ports;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The overlays in a real API server. It has no operators, so their kinds are left to the tests in deploy. */
class KubernetesIT {

    private static final String TOKEN = UUID.randomUUID().toString();
    private static final YAMLMapper YAML = new YAMLMapper();

    @TempDir
    static Path folder;

    private static final Deque<Program> servers = new ArrayDeque<>();
    private static String address;

    @BeforeAll
    static void start() throws Exception {
        Stream.of("etcd", "kube-apiserver", "kubectl", "curl").forEach(Tools::find);
        String etcd = "http://127.0.0.1:" + Ports.free();
        String peer = "http://127.0.0.1:" + Ports.free();
        servers.push(Tools.start(
                "etcd",
                Map.of(),
                "--data-dir=" + folder.resolve("etcd"),
                "--listen-client-urls=" + etcd,
                "--advertise-client-urls=" + etcd,
                "--listen-peer-urls=" + peer,
                "--initial-advertise-peer-urls=" + peer,
                "--initial-cluster=default=" + peer));
        Path key = Files.writeString(
                folder.resolve("accounts.key"),
                "-----BEGIN PRIVATE KEY-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(KeyPairGenerator.getInstance("RSA")
                                        .generateKeyPair()
                                        .getPrivate()
                                        .getEncoded())
                        + "\n-----END PRIVATE KEY-----\n");
        int port = Ports.free();
        address = "https://127.0.0.1:" + port;
        servers.push(Tools.start(
                "kube-apiserver",
                Map.of(),
                "--etcd-servers=" + etcd,
                "--bind-address=127.0.0.1",
                "--advertise-address=127.0.0.1",
                "--endpoint-reconciler-type=none",
                "--secure-port=" + port,
                "--cert-dir=" + folder,
                "--authorization-mode=RBAC",
                "--token-auth-file=" + Files.writeString(folder.resolve("tokens"), TOKEN + ",admin,1,system:masters\n"),
                "--service-account-issuer=" + address,
                "--service-account-key-file=" + key,
                "--service-account-signing-key-file=" + key,
                "--service-cluster-ip-range=10.96.0.0/24"));
        Files.createFile(folder.resolve("kubeconfig"));
        Wait.until("the API server", () -> {
            assertThat(servers.element().process.isAlive())
                    .as(servers.element().output())
                    .isTrue();
            return kubectl("get", "--raw=/readyz").process.exitValue() == 0;
        });
        admin("apply", "-f", Program.ROOT.resolve("k8s/base/namespace.yaml"));
        // A controller would make it.
        admin("create", "serviceaccount", "default");
    }

    @AfterAll
    static void stop() {
        servers.forEach(Program::kill);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production"})
    void everyObjectAndItsPodsAreAdmitted(String overlay) throws Exception {
        List<ObjectNode> pods = apply(overlay);
        assertThat(pods).hasSizeGreaterThanOrEqualTo(4);
        admin("create", "--dry-run=server", "--warnings-as-errors", "-f", file(pods));

        pods.get(0).withObject("/spec/containers/0/securityContext").put("allowPrivilegeEscalation", true);
        Program refused = kubectl("create", "--dry-run=server", "-f", file(pods));
        refused.assertExit(1);
        assertThat(refused.output()).contains("violates PodSecurity \"restricted");
    }

    @Test
    void anOptimizerMarksItsOwnPodWhileItSolvesAndMayDoNothingElse() throws Exception {
        admin("apply", "-f", file(apply("production")));
        String token = admin(
                        "create",
                        "token",
                        "optimizer-service",
                        "--bound-object-kind=Pod",
                        "--bound-object-name=optimizer-service")
                .strip();
        Path account = Files.createDirectory(folder.resolve("account"));
        Files.writeString(account.resolve("token"), token);
        Files.copy(folder.resolve("apiserver.crt"), account.resolve("ca.crt"));

        Cluster cluster = Cluster.shared();
        cluster.optimizer.close();
        try (Service replica = new Service(
                        "optimizer-service",
                        cluster.settings(Map.of(
                                "HYPLAN_POD_URL",
                                address + "/api/v1/namespaces/hyplan/pods/optimizer-service",
                                "HYPLAN_POD_ACCOUNT_FOLDER",
                                account.toString())))
                .awaitReady()) {
            String id = replica.api.create("/runs", Cluster.smallScenario());
            ProcessHandle solver = replica.freezeSolver();
            awaitDeletionCost("1");
            Program.signal(solver, "CONT");
            cluster.assertOneResult(id);
            awaitDeletionCost("0");
        } finally {
            cluster.optimizer.launch();
        }
        Map.of(
                        "gateway",
                        "{'metadata': {'annotations': {'a': 'b'}}}",
                        "optimizer-service",
                        "{'spec': {'containers': [{'name': 'service', 'image': 'another'}]}}")
                .forEach((pod, patch) -> assertThat(patchAs(token, pod, patch.replace('\'', '"')))
                        .contains("only annotate its own pod"));
    }

    /** Without kubectl, which would first ask to read the pod. */
    private static String patchAs(String token, String pod, String patch) {
        return Wait.value(
                "an answer",
                () -> Optional.of(Tools.run(
                                "curl",
                                Map.of(),
                                "--silent",
                                "--noproxy",
                                "*",
                                "--cacert",
                                folder.resolve("apiserver.crt"),
                                "--request",
                                "PATCH",
                                "--header",
                                "Authorization: Bearer " + token,
                                "--header",
                                "Content-Type: application/strategic-merge-patch+json",
                                "--data",
                                patch,
                                address + "/api/v1/namespaces/hyplan/pods/" + pod)
                        .output()));
    }

    private static void awaitDeletionCost(String cost) {
        Wait.until(
                "the deletion cost " + cost,
                () -> Api.JSON
                        .readTree(admin("get", "pod", "optimizer-service", "-o", "json"))
                        .at("/metadata/annotations")
                        .path("controller.kubernetes.io/pod-deletion-cost")
                        .asText()
                        .equals(cost));
    }

    /** Answers a pod of each workload, as its controller would make it: the namespace's standard judges only pods. */
    private static List<ObjectNode> apply(String overlay) throws IOException {
        List<ObjectNode> builtIn = YAML
                .readerFor(ObjectNode.class)
                .<ObjectNode>readValues(
                        admin("kustomize", Program.ROOT.resolve("k8s/overlays").resolve(overlay)))
                .readAll()
                .stream()
                .filter(object -> !object.path("apiVersion")
                        .asText()
                        .matches("(kafka.strimzi.io|keda.sh|gateway.networking.k8s.io)/.*"))
                .toList();
        admin("apply", "--server-side", "--validate=strict", "--warnings-as-errors", "-f", file(builtIn));
        List<ObjectNode> pods = new ArrayList<>();
        for (ObjectNode workload : builtIn) {
            if (workload.at("/spec/template") instanceof ObjectNode pod) {
                pod.put("apiVersion", "v1")
                        .put("kind", "Pod")
                        .withObject("/metadata")
                        .set("name", workload.at("/metadata/name"));
                workload.at("/spec/volumeClaimTemplates")
                        .findValuesAsText("name")
                        .forEach(claim -> pod.withArray("/spec/volumes")
                                .addObject()
                                .put("name", claim)
                                .putObject("persistentVolumeClaim")
                                .put("claimName", claim));
                pods.add(pod);
            }
        }
        return pods;
    }

    private static Path file(List<ObjectNode> objects) throws IOException {
        return Files.write(
                folder.resolve("objects.json"),
                Api.JSON.writeValueAsBytes(Map.of("apiVersion", "v1", "kind", "List", "items", objects)));
    }

    private static String admin(Object... arguments) throws IOException {
        Program done = kubectl(arguments);
        done.assertExit(0);
        return done.output();
    }

    /** Never with the user's own kubeconfig, which may name a real cluster. */
    private static Program kubectl(Object... arguments) throws IOException {
        List<Object> all = new ArrayList<>(List.of(
                "--kubeconfig=" + folder.resolve("kubeconfig"),
                "--cache-dir=" + folder.resolve("cache"),
                "--server=" + address,
                "--certificate-authority=" + folder.resolve("apiserver.crt"),
                "--token=" + TOKEN,
                "--namespace=hyplan"));
        all.addAll(List.of(arguments));
        return Tools.run("kubectl", Map.of(), all.toArray());
    }
}
