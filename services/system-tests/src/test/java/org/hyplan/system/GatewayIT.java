package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hyplan.serve.Ports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The gateway of Compose and Kubernetes, in a real nginx with only its addresses changed. */
class GatewayIT {
    @Test
    // A gateway that held events back would leave the stream waiting for ever.
    @Timeout(value = 15, unit = TimeUnit.MINUTES)
    void theThreeServicesHaveOneAddress(@TempDir Path folder) throws Exception {
        Path program = Tools.find("nginx");
        Cluster cluster = Cluster.shared();
        Api gateway = new Api(Ports.free(), Cluster.TOKEN);
        Path settings = Files.writeString(folder.resolve("nginx.conf"), settings(cluster, gateway.port()));
        Path log = folder.resolve("nginx.log");
        Process nginx = new ProcessBuilder(
                        program.toString(), "-p", folder.toString(), "-c", settings.toString(), "-e", "stderr")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Wait.until("the gateway", () -> {
                assertThat(nginx.isAlive()).as(Files.readString(log)).isTrue();
                try {
                    return gateway.send("GET", "/access").status() == 200;
                } catch (IOException e) {
                    return false;
                }
            });
            gateway.awaitNetwork(gateway.create("/networks", new Api.Upload().files(Cluster.EXAMPLE, "roads\\..*")));
            followARun(cluster, gateway);
            assertThat(gateway.post("/networks", new Api.Upload().file("a.shp", new byte[6 << 20]))
                            .detail(413))
                    .contains("larger than 5 MB");
            assertThat(gateway.as("").send("GET", "/runs").detail(401)).contains("Bearer");
            assertThat(gateway.send("GET", "/q/metrics").status()).isEqualTo(404);
        } finally {
            nginx.destroy();
            nginx.waitFor();
        }
    }

    private static void followARun(Cluster cluster, Api gateway) throws Exception {
        String id = gateway.create("/runs", Cluster.smallScenario());
        ProcessHandle solver = cluster.optimizer.freezeSolver();
        gateway.awaitState("/runs/" + id, "running");
        try (Stream<String> events = gateway.lines("/runs/" + id + "/events")) {
            assertThat(events.anyMatch(line -> line.contains("\"state\":\"running\"")))
                    .as("an event passes while the stream is open")
                    .isTrue();
        } finally {
            Program.signal(solver, "CONT");
        }
        gateway.awaitEnd(id, "finished");
        assertThat(gateway.items("/runs/" + id + "/routes")).isNotEmpty();
        assertThat(gateway.send("POST", "/runs/" + id + "/cancel").status()).isEqualTo(202);
        assertThat(gateway.send("DELETE", "/runs/" + id).status()).isEqualTo(204);
    }

    private static String settings(Cluster cluster, int port) throws IOException {
        String gateway = Files.readString(Program.ROOT.resolve("k8s/base/gateway.conf"))
                .replace("listen 8080", "listen 127.0.0.1:" + port)
                .replace("network-builder:8080", "127.0.0.1:" + cluster.builder.api.port())
                .replace("optimizer-service:8080", "127.0.0.1:" + cluster.optimizer.api.port())
                .replace("results-service:8080", "127.0.0.1:" + cluster.results.api.port());
        assertThat(gateway).as("every address is on loopback").doesNotContain(":8080;", " 8080;");
        // As root, nginx would look for a group that not every system has. Other users' nginx ignores "user".
        return """
                user root; daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
                http {
                  access_log off;
                  client_body_temp_path body; proxy_temp_path proxy;
                  fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
                """ + gateway + "}\n";
    }
}
