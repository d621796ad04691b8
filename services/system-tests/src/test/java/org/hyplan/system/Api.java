package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.Folders;

/** A user's view of one process. An empty token sends none. */
record Api(int port, String token) {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A multipart body. */
    static final class Upload {
        private static final String BOUNDARY = UUID.randomUUID().toString();
        private final ByteArrayOutputStream body = new ByteArrayOutputStream();

        Upload field(String name, String value) {
            return part("name=\"" + name + "\"", value.getBytes(UTF_8));
        }

        Upload file(String name, byte[] content) {
            return part("name=\"file\"; filename=\"" + name + "\"", content);
        }

        Upload file(String name, String content) {
            return file(name, content.getBytes(UTF_8));
        }

        Upload files(Path folder, String pattern) throws IOException {
            for (Map.Entry<String, byte[]> file : read(folder, pattern).entrySet()) {
                file(file.getKey(), file.getValue());
            }
            return this;
        }

        /** The whole request, for a client that does not wait for the answer. */
        void sendOver(Socket socket, String path, String token) throws IOException {
            byte[] end = ("--" + BOUNDARY + "--\r\n").getBytes(UTF_8);
            OutputStream out = socket.getOutputStream();
            out.write(("POST /api/v1" + path + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + token
                            + "\r\nContent-Type: multipart/form-data; boundary=" + BOUNDARY + "\r\nContent-Length: "
                            + (body.size() + end.length) + "\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeTo(out);
            out.write(end);
        }

        private Upload part(String disposition, byte[] content) {
            body.writeBytes(("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
            return this;
        }
    }

    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), UTF_8);
        }

        JsonNode json(int expectedStatus) throws IOException {
            assertThat(status()).as(text()).isEqualTo(expectedStatus);
            return JSON.readTree(response.body());
        }

        /** The words of a refusal. */
        String detail(int expectedStatus) throws IOException {
            JsonNode problem = json(expectedStatus);
            assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith("application/problem+json");
            assertThat(problem.path("status").asInt()).isEqualTo(expectedStatus);
            return problem.path("detail").asText();
        }
    }

    Api as(String otherToken) {
        return new Api(port, otherToken);
    }

    Answer send(String method, String path) throws IOException {
        return send(request(path).method(method, BodyPublishers.noBody()));
    }

    Answer post(String path, Upload upload) throws IOException {
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + Upload.BOUNDARY)
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofByteArray(upload.body.toByteArray()),
                        BodyPublishers.ofString("--" + Upload.BOUNDARY + "--\r\n"))));
    }

    /** In chunks, without announcing its size. */
    Answer stream(String path, Upload upload) throws IOException {
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + Upload.BOUNDARY)
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(upload.body.toByteArray())),
                        BodyPublishers.ofString("--" + Upload.BOUNDARY + "--\r\n"))));
    }

    /** The lines of an answer, as they arrive. */
    Stream<String> lines(String path) throws IOException, InterruptedException {
        return CLIENT.send(request(path).build(), BodyHandlers.ofLines()).body();
    }

    JsonNode get(String path) throws IOException {
        return send("GET", path).json(200);
    }

    List<JsonNode> items(String path) throws IOException {
        return get(path + (path.contains("?") ? "&" : "?") + "limit=10000")
                .path("items")
                .valueStream()
                .toList();
    }

    /** Answers the id of what was accepted. */
    String create(String path, Upload upload) throws IOException {
        return post(path, upload).json(202).path("id").asText();
    }

    JsonNode awaitState(String path, String states) {
        return Wait.value(path + " to be " + states, () -> {
            Answer answer = send("GET", path);
            return answer.status() == 200
                    ? Optional.of(answer.json(200))
                            .filter(found -> found.path("state").asText().matches(states))
                    : Optional.empty();
        });
    }

    JsonNode awaitEnd(String runId, String expectedState) {
        JsonNode run = awaitState("/runs/" + runId, "finished|cancelled|failed");
        assertThat(run.path("state").asText()).as(run.toString()).isEqualTo(expectedState);
        return run;
    }

    JsonNode awaitNetwork(String id) {
        JsonNode network = awaitState("/networks/" + id, "ready|failed");
        assertThat(network.path("state").asText()).as(network.toString()).isEqualTo("ready");
        return network;
    }

    void awaitReady(Program program) {
        Wait.until("readiness", () -> {
            assertThat(program.process.isAlive()).as(program.output()).isTrue();
            try {
                return send("GET", "/q/health/ready").status() == 200;
            } catch (IOException e) {
                return false;
            }
        });
    }

    Path download(String runId, Path folder) throws IOException {
        Path zip = Files.write(
                folder.resolve(runId + ".zip"),
                send("GET", "/runs/" + runId + "/plan.zip").response().body());
        ZipArchive.unpack(zip, runId, folder.resolve(runId), ZipArchive.Limits.DEFAULT);
        return folder.resolve(runId);
    }

    static Map<String, byte[]> read(Path folder, String pattern) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : Folders.names(folder)) {
            if (name.matches(pattern)) {
                files.put(name, Files.readAllBytes(folder.resolve(name)));
            }
        }
        return files;
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private HttpRequest.Builder request(String path) {
        var request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port + (path.startsWith("/q/") ? "" : "/api/v1") + path))
                .timeout(Duration.ofMinutes(10));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private static Answer send(HttpRequest.Builder request) throws IOException {
        try {
            return new Answer(CLIENT.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
