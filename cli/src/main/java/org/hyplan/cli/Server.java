package org.hyplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/** The API of a Hyplan server. Requests that can be repeated outlast a restart of it. */
final class Server {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration OUTAGE_PATIENCE = Duration.ofMinutes(5);
    private static final Duration ANSWER_PATIENCE = Duration.ofMinutes(10);
    private static final long RETRY_MILLIS = 1000;
    private static final long QUOTA_RETRY_MILLIS = 3000;
    private static final int OVER_QUOTA = 429;
    private static final int CONNECT_MILLIS = 10_000;

    /** A refusal or a failure, in words for the user. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Answer(int status, boolean isProblem, byte[] body) {}

    /** A multipart body, of which the file stays on disk. */
    private record Upload(String boundary, String head, Path file) {
        void sendOver(HttpURLConnection connection) throws IOException {
            byte[] before = head.getBytes(UTF_8);
            byte[] after = ("\r\n--" + boundary + "--\r\n").getBytes(UTF_8);
            connection.setRequestProperty("Content-Type", "multipart/form-data; boundary=" + boundary);
            connection.setDoOutput(true);
            connection.setFixedLengthStreamingMode(before.length + Files.size(file) + after.length);
            // Writing has no timeout of its own.
            CompletableFuture<Void> watch = CompletableFuture.runAsync(
                    connection::disconnect,
                    CompletableFuture.delayedExecutor(ANSWER_PATIENCE.toSeconds(), TimeUnit.SECONDS));
            try (OutputStream out = connection.getOutputStream()) {
                out.write(before);
                Files.copy(file, out);
                out.write(after);
            } finally {
                watch.cancel(false);
            }
        }
    }

    private final String address;
    private final String token;
    private boolean takesStartFrom;

    Server(URI address, String token) {
        this.address = address.toString().replaceFirst("(/api/v1)?/*$", "");
        this.token = token;
    }

    /** Fails at once if the address or the token is wrong. */
    void requirePlanner() throws IOException {
        Answer answer;
        try {
            answer = exchange("/access", null);
        } catch (IOException e) {
            throw new Failure(address + " cannot be reached (" + e + "). Is the server running there?");
        }
        if (!json(answer).path("role").asText().equals("planner")) {
            throw new Failure("this token may only read. Starting a run needs a planner's.");
        }
        // Release 0.1.0 names no user, and refuses the field.
        takesStartFrom = json(answer).has("user");
    }

    /** Known after {@link #requirePlanner}. */
    boolean takesStartFrom() {
        return takesStartFrom;
    }

    /**
     * Waits while the owner is at the quota of unfinished runs.
     *
     * @param fields with a {@code run_id}, which makes a repeat harmless */
    void submit(Map<String, String> fields, List<String> tags, Path snapshot, PrintWriter err)
            throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
        StringBuilder head = new StringBuilder();
        BiConsumer<String, String> field = (name, value) -> head.append(part + name + "\"\r\n\r\n" + value + "\r\n");
        fields.forEach(field);
        tags.forEach(tag -> field.accept("tag", tag));
        head.append(part + "file\"; filename=\"scenario.json\"\r\nContent-Type: application/json\r\n\r\n");
        Upload upload = new Upload(boundary, head.toString(), snapshot);
        Answer answer = send("/runs", upload);
        if (answer.status() == OVER_QUOTA) {
            err.println("You are at the server's quota of unfinished runs. Waiting for one to end.");
        }
        while (answer.status() == OVER_QUOTA) {
            Thread.sleep(QUOTA_RETRY_MILLIS);
            answer = send("/runs", upload);
        }
        json(answer);
    }

    /** Empty while the run is not known, as just after its request. */
    Optional<JsonNode> run(String id) throws IOException, InterruptedException {
        Answer answer = send("/runs/" + id, null);
        return answer.status() == 404 ? Optional.empty() : Optional.of(json(answer));
    }

    void download(String id, Path zip) throws IOException, InterruptedException {
        Files.write(zip, body(send("/runs/" + id + "/plan.zip", null)));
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

    /** Java's newer HttpClient would add about a second to each command, in starting and in ending. */
    private Answer exchange(String path, @Nullable Upload upload) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                URI.create(address + "/api/v1" + path).toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(CONNECT_MILLIS);
        connection.setReadTimeout((int) ANSWER_PATIENCE.toMillis());
        connection.setRequestProperty("Authorization", "Bearer " + token);
        connection.setRequestProperty("Accept", "*/*");
        if (upload != null) {
            upload.sendOver(connection);
        }
        int status = connection.getResponseCode();
        try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            byte[] body = in == null ? new byte[0] : in.readAllBytes();
            if (in != null && body.length < connection.getContentLengthLong()) {
                throw new EOFException("the answer was cut off");
            }
            return new Answer(
                    status, String.valueOf(connection.getContentType()).startsWith("application/problem+json"), body);
        }
    }

    private Answer send(String path, @Nullable Upload upload) throws InterruptedException {
        Instant deadline = Instant.now().plus(OUTAGE_PATIENCE);
        while (true) {
            boolean last = Instant.now().isAfter(deadline);
            try {
                Answer answer = exchange(path, upload);
                if (last || answer.status() < 502) {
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

    private JsonNode json(Answer answer) throws IOException {
        try {
            return JSON.readTree(body(answer));
        } catch (JsonProcessingException e) {
            throw new Failure(address + " does not answer as Hyplan does. Check the address.");
        }
    }

    private byte[] body(Answer answer) throws IOException {
        if (answer.status() / 100 == 2) {
            return answer.body();
        }
        JsonNode details = answer.isProblem() ? JSON.readTree(answer.body()) : JSON.createObjectNode();
        if (!problems(details).isEmpty()) {
            throw new InputException(problems(details));
        }
        throw new Failure(address + " answered " + answer.status() + ". "
                + details.path("detail").asText("Is this the address of Hyplan?"));
    }
}
