package org.hyplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.cli.Invocation.hyplan;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a stand-in for the API, which solves what it is sent. Its second run fails. */
class RemoteSweepTest {
    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> runs = new CopyOnWriteArrayList<>();
    private final List<String> starts = new CopyOnWriteArrayList<>();
    private volatile boolean atQuota;
    private volatile boolean refusesDownloads;
    private HttpServer server;

    @BeforeEach
    @SuppressWarnings("AddressSelection") // The client is given this same address.
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/api/v1/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void sendsAllPointsBeforeItWaitsAndGoesOnAfterAFailure() throws IOException {
        assertThat(sweep().exitCode()).isEqualTo(ExitCode.FAILURE);
        assertThat(requests).startsWith("GET", "POST", "POST", "POST", "GET");
        assertThat(SweepCommandTest.rows(folder.resolve("out")))
                .extracting(row -> row.get("status") + " " + row.get("problem"))
                .containsExactly("solved ", "failed the run failed. The solver crashed.", "solved ");
        assertThat(SweepCommandTest.cost(
                        SweepCommandTest.rows(folder.resolve("out")).get(2)))
                .isCloseTo(SweepCommandTest.TWO_TONNES_AT_50_KM, within(2.0));
    }

    @Test
    void waitsAtTheQuotaAndStartsEachPointFromTheFirst() throws IOException {
        atQuota = true;
        assertThat(sweep().err()).contains("quota");
        assertThat(starts).containsExactly("", runs.get(0), runs.get(0));
    }

    @Test
    void aResumedSweepFindsItsRunsAndRepeatsOnlyTheFailedOne() throws IOException {
        refusesDownloads = true;
        assertThat(sweep().out()).contains("3 failed");
        refusesDownloads = false;
        assertThat(sweep().out()).contains("3 solved");
        assertThat(runs).hasSize(4);
    }

    private Invocation sweep() throws IOException {
        return hyplan(
                "sweep",
                SweepCommandTest.EXAMPLE,
                "--out",
                folder.resolve("out"),
                "--vary",
                SweepCommandTest.DEMAND + "=4,3,2",
                "--set",
                "version=1",
                "--server",
                "http://127.0.0.1:" + server.getAddress().getPort(),
                "--token-file",
                Files.writeString(folder.resolve("token"), "t"));
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(exchange.getRequestMethod());
        List<String> path = List.of(exchange.getRequestURI().getPath().split("/", -1));
        int status = 200;
        byte[] body = "{\"role\": \"planner\", \"user\": \"u\"}".getBytes(UTF_8);
        if (exchange.getRequestMethod().equals("POST") && atQuota) {
            exchange.getRequestBody().readAllBytes();
            atQuota = false;
            status = 429;
        } else if (exchange.getRequestMethod().equals("POST")) {
            solve(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        } else if (path.size() == 5) {
            body = run(path.get(4)).getBytes(UTF_8);
        } else if (path.size() == 6) {
            status = refusesDownloads ? 500 : 200;
            body = zip(folder.resolve(path.get(4)));
        }
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private void solve(String form) throws IOException {
        String id = part(form, "run_id");
        runs.add(id);
        starts.add(form.contains("name=\"start_from\"") ? part(form, "start_from") : "");
        hyplan(
                "solve",
                Files.writeString(folder.resolve(id + ".json"), part(form, "file")),
                "--gap",
                part(form, "gap"),
                "--out",
                folder.resolve(id));
    }

    private String run(String id) throws IOException {
        return runs.indexOf(id) == 1
                ? "{\"state\": \"failed\", \"reason\": \"The solver crashed.\"}"
                : "{\"state\": \"finished\", \"summary\": "
                        + Files.readString(folder.resolve(id).resolve("summary.json")) + "}";
    }

    private static String part(String form, String name) {
        return Pattern.compile("(?s); name=\"" + name + "\".*?\r\n\r\n(.*?)\r\n--")
                .matcher(form)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static byte[] zip(Path plan) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes);
                Stream<Path> files = Files.list(plan)) {
            for (Path file : files.toList()) {
                zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }
}
