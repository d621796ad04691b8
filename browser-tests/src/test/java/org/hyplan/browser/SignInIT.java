package org.hyplan.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.LoadState;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The app's sign-in at a real Keycloak, with the realm of deploy/, which insists on PKCE. */
class SignInIT {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String PASSWORD = UUID.randomUUID().toString();
    private static final String TOKEN = "sessionStorage.getItem('hyplan-token')";

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @Test
    // Only ends a wait that would last for ever.
    @Timeout(value = 15, unit = TimeUnit.MINUTES)
    void aUserSignsInStaysSignedInAndSignsOut(@TempDir Path folder) throws Exception {
        Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> Path.of(directory, "kc.sh"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent() || System.getenv("CI") != null, "Keycloak's kc.sh is not on the PATH");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String issuer = "http://127.0.0.1:" + port + "/realms/hyplan";
        Served served = new Served(folder, Map.of("HYPLAN_OIDC_URL", issuer, "HYPLAN_OIDC_CLIENT_ID", "hyplan"));
        Process keycloak = startKeycloak(program.orElseThrow().toRealPath(), port, served.address, folder);
        try {
            served.awaitReady();
            HttpRequest probe = HttpRequest.newBuilder(URI.create(served.address + "app/sign-in"))
                    .build();
            HttpClient client = HttpClient.newHttpClient();
            while (client.send(probe, HttpResponse.BodyHandlers.discarding()).statusCode() != 200) {
                assertThat(keycloak.isAlive())
                        .as(Files.readString(folder.resolve("keycloak.log")))
                        .isTrue();
                Thread.sleep(500);
            }
            Page page = chromium.open(served.address + "?code=stolen&state=another", "http://127.0.0.1:");
            page.getByText("not started in this tab").waitFor();

            page.navigate(served.address + "#/networks");
            page.getByText("Use single sign-on").click();
            page.locator("#username").fill("first-planner");
            page.locator("#password").fill(PASSWORD);
            page.locator("#kc-login").click();
            page.getByText("Sign out").waitFor();
            assertThat(page.url()).isEqualTo(served.address + "#/networks");

            Object first = page.evaluate(TOKEN);
            while (first.equals(page.evaluate(TOKEN))) {
                page.waitForTimeout(500);
            }
            assertThat(page.evaluate("fetch('api/v1/access', {headers: {Authorization: 'Bearer ' + " + TOKEN
                            + "}}).then(answer => answer.json())"))
                    .as("with the renewed token")
                    .isEqualTo(Map.of("role", "planner", "user", "first-planner", "admin", false));

            page.getByText("Sign out").click();
            page.getByText("Use single sign-on").click();
            // The provider has forgotten the user too.
            page.locator("#password").waitFor();
            // Stopping the provider while its page loads would be an error in the browser.
            page.waitForLoadState(LoadState.NETWORKIDLE);
            page.navigate("about:blank");
        } finally {
            keycloak.descendants().forEach(ProcessHandle::destroyForcibly);
            keycloak.destroyForcibly().waitFor();
            served.stop();
        }
    }

    private static Process startKeycloak(Path program, int port, String app, Path folder) throws IOException {
        ObjectNode realm =
                (ObjectNode) JSON.readTree(Files.readString(Served.ROOT.resolve("deploy/keycloak-realm.json"))
                        .replace("https://hyplan.example.org/", app));
        realm.put("accessTokenLifespan", 30)
                .putPOJO(
                        "users",
                        List.of(Map.of(
                                "username",
                                "first-planner",
                                "enabled",
                                true,
                                "email",
                                "planner@example.org",
                                "firstName",
                                "First",
                                "lastName",
                                "Planner",
                                "realmRoles",
                                List.of("planner"),
                                "credentials",
                                List.of(Map.of("type", "password", "value", PASSWORD)))));
        // Keycloak imports only from there.
        Files.write(
                Files.createDirectories(program.resolveSibling("../data/import").normalize())
                        .resolve("hyplan-realm.json"),
                JSON.writeValueAsBytes(realm));
        ProcessBuilder command = new ProcessBuilder(
                        program.toString(),
                        "start-dev",
                        "--import-realm",
                        "--db=dev-mem",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("keycloak.log").toFile());
        command.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        return command.start();
    }
}
