package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalsIT {
    private final Cluster cluster = Cluster.shared();
    private final Api builder = cluster.builder.api;
    private final Api optimizer = cluster.optimizer.api;

    @Test
    void everyRouteNeedsATokenAndAReaderCannotWrite() throws IOException {
        int routes = 0;
        for (Api api : List.of(builder, optimizer, cluster.results.api)) {
            for (var path : api.get("/q/openapi?format=json").path("paths").properties()) {
                String route = path.getKey().replace("/api/v1", "").replaceAll("\\{\\w+}", "x");
                for (var method : path.getValue().properties()) {
                    String verb = method.getKey().toUpperCase(Locale.ROOT);
                    assertThat(call(api.as(""), verb, route).detail(401)).contains("Bearer");
                    assertThat(call(api.as("not-the-token"), verb, route).detail(401))
                            .contains("not valid");
                    assertThat(call(api.as(Cluster.READER_TOKEN), verb, route).status())
                            .as(verb + " " + route)
                            .isIn(verb.equals("GET") ? List.of(200, 404) : List.of(403));
                    routes++;
                }
            }
        }
        assertThat(routes).isGreaterThan(20);
    }

    @Test
    void uploadsPastALimitAreRefused() throws IOException {
        Map<String, byte[]> many = new HashMap<>();
        IntStream.range(0, 31).forEach(i -> many.put(i + ".csv", new byte[1]));
        for (Api api : List.of(builder, optimizer)) {
            String route = api.equals(builder) ? "/networks" : "/runs";
            assertThat(api.post(route, new Api.Upload().file("a.shp", new byte[6 << 20]))
                            .detail(413))
                    .contains("larger than 5 MB");
            assertThat(api.stream(route, new Api.Upload().file("a.shp", new byte[9 << 20]))
                            .detail(413))
                    .contains("larger than 5 MB");
            assertThat(api.post(route, zipped(Map.of("a.shp", new byte[21 << 20])))
                            .detail(422))
                    .contains("a.zip", "unpacks to more than");
            assertThat(api.post(route, zipped(many)).detail(422)).contains("31 entries", "30");
            assertThat(api.post(route, zipped(Map.of("../a.shp", new byte[1]))).detail(422))
                    .contains("../a.shp", "leaves");
            assertThat(api.post(route, new Api.Upload().file("../a.shp", "x")).detail(422))
                    .contains("leaves");
        }
    }

    @Test
    void anUploadOfUnannouncedSizeWithinTheLimitIsTaken() throws IOException {
        JsonNode accepted = builder.stream("/networks", new Api.Upload().files(Cluster.EXAMPLE, "roads\\..*"))
                .json(202);
        builder.awaitNetwork(accepted.path("id").asText());
    }

    @Test
    void aScenarioReadsNothingOutsideItsUpload(@TempDir Path folder) throws Exception {
        Path secret = Files.writeString(folder.resolve("secret.csv"), "id,demand_t_per_year\nnorth,700\nsouth,400\n");
        assertThat(optimizer
                        .post("/runs", Cluster.smallScenario().field("set", "stations=" + secret))
                        .detail(422))
                .contains("outside the upload");

        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "http://127.0.0.1:" + listener.getLocalPort() + "/a.csv";
            assertThat(optimizer
                            .post("/runs", Cluster.smallScenario().field("set", "stations=" + address))
                            .detail(422))
                    .contains("there is no file");
            listener.setSoTimeout(100);
            assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
        }

        ObjectNode request = Kafka.request("reads-a-secret");
        request.withObject("/data/scenario").put("stations", secret.toString());
        cluster.kafka.send(request);
        JsonNode run = cluster.results.api.awaitEnd("reads-a-secret", "failed");
        assertThat(run.at("/problems/0/message").asText()).contains("outside the upload");
        assertThat(run.path("attempt").asInt()).isEqualTo(1);
    }

    @Test
    void badInputIsNamedByFileAndPlace() throws IOException {
        Api.Upload upload = new Api.Upload()
                .file("scenario.json", Kafka.request("any").at("/data/scenario").toString())
                .file("stations.csv", "id,demand_t_per_year\nnorth,much\nsouth,400\n");
        JsonNode problem = optimizer.post("/runs", upload).json(422).at("/problems/0");
        assertThat(problem.path("file").asText()).isEqualTo("stations.csv");
        assertThat(problem.path("place").asText()).contains("row 2");
        assertThat(problem.path("message").asText()).contains("much");
        assertThat(optimizer
                        .post("/runs", Cluster.smallScenario().field("gap", "5"))
                        .detail(422))
                .startsWith("gap");
        assertThat(optimizer
                        .post("/runs", Cluster.smallScenario().field("gapp", "0.1"))
                        .detail(422))
                .contains("unknown");

        String id = builder.create("/networks", new Api.Upload().files(Cluster.EXAMPLE, "roads\\.(shp|shx|dbf)"));
        assertThat(builder.awaitState("/networks/" + id, "failed|ready")
                        .at("/problems/0/message")
                        .asText())
                .contains(".prj");
    }

    private static Api.Answer call(Api api, String verb, String route) throws IOException {
        return verb.equals("POST") ? api.post(route, new Api.Upload().field("name", "x")) : api.send(verb, route);
    }

    private static Api.Upload zipped(Map<String, byte[]> files) throws IOException {
        return new Api.Upload().file("a.zip", Api.zip(files));
    }
}
