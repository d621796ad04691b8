package org.hyplan.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;

/** The API of a Hyplan server. Requests that can be repeated outlast a restart of it. */
final class Server {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration OUTAGE_PATIENCE = Duration.ofMinutes(5);
    private static final Duration ANSWER_PATIENCE = Duration.ofMinutes(10);
    private static final long RETRY_MILLIS = 1000;

    /** A refusal or a failure, in words for the user. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String address;
    private final String token;

    Server(URI address, String token) {
        this.address = address.toString().replaceFirst("(/api/v1)?/*$", "");
        this.token = token;
    }

    /** Fails at once if the address or the token is wrong. */
    void requirePlanner() throws IOException, InterruptedException {
        HttpResponse<byte[]> answer;
        try {
            answer = client.send(request("/access").build(), BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new Failure(address + " cannot be reached (" + e + "). Is the server running there?");
        }
        if (!json(answer).path("role").asText().equals("planner")) {
            throw new Failure("this token may only read. Starting a run needs a planner's.");
        }
    }

    /** @param fields with a {@code run_id}, which makes a repeat harmless */
    void submit(Map<String, String> fields, Path snapshot) throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
        StringBuilder head = new StringBuilder();
        fields.forEach((name, value) -> head.append(part + name + "\"\r\n\r\n" + value + "\r\n"));
        head.append(part + "file\"; filename=\"scenario.json\"\r\nContent-Type: application/json\r\n\r\n");
        json(send(request("/runs")
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofString(head.toString()),
                        BodyPublishers.ofFile(snapshot),
                        BodyPublishers.ofString("\r\n--" + boundary + "--\r\n")))));
    }

    /** Empty while the run is not known, as just after its request. */
    Optional<JsonNode> run(String id) throws IOException, InterruptedException {
        HttpResponse<byte[]> answer = send(request("/runs/" + id));
        return answer.statusCode() == 404 ? Optional.empty() : Optional.of(json(answer));
    }

    void download(String id, Path zip) throws IOException, InterruptedException {
        Files.write(zip, body(send(request("/runs/" + id + "/plan.zip"))));
    }

    static List<Problem> problems(JsonNode holder) {
        return holder.path("problems")
                .valueStream()
                .map(problem -> new Problem(
                        problem.path("file").asText(),
                        problem.path("place").asText(),
                        problem.path("message").asText()))
                .toList();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                .timeout(ANSWER_PATIENCE)
                .header("Authorization", "Bearer " + token);
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) throws InterruptedException {
        Instant deadline = Instant.now().plus(OUTAGE_PATIENCE);
        while (true) {
            boolean last = Instant.now().isAfter(deadline);
            try {
                HttpResponse<byte[]> answer = client.send(request.build(), BodyHandlers.ofByteArray());
                if (last || answer.statusCode() < 502) {
                    return answer;
                }
            } catch (IOException e) {
                if (last) {
                    throw new Failure(address + " stopped answering (" + e + "). An accepted run goes on there.");
                }
            }
            Thread.sleep(RETRY_MILLIS);
        }
    }

    private JsonNode json(HttpResponse<byte[]> answer) throws IOException {
        try {
            return JSON.readTree(body(answer));
        } catch (JsonProcessingException e) {
            throw new Failure(address + " does not answer as Hyplan does. Check the address.");
        }
    }

    private byte[] body(HttpResponse<byte[]> answer) throws IOException {
        if (answer.statusCode() / 100 == 2) {
            return answer.body();
        }
        boolean ours = answer.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json");
        JsonNode details = ours ? JSON.readTree(answer.body()) : JSON.createObjectNode();
        if (!problems(details).isEmpty()) {
            throw new InputException(problems(details));
        }
        throw new Failure(address + " answered " + answer.statusCode() + ". "
                + details.path("detail").asText("Is this the address of Hyplan?"));
    }
}
