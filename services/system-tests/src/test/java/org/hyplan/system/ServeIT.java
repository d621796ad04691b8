package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.hyplan.serve.Ports;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ServeIT {
    @TempDir
    Path folder;

    @Test
    void aSubmittedRunOutlastsAKill() throws Exception {
        Path home = folder.resolve("my home");
        Path out = folder.resolve("out");
        int port = Ports.free();
        String[] arguments = {"--port", Integer.toString(port), "--home", home.toString()};
        Program.hyplan(Map.of(), "init", folder.resolve("region")).assertExit(0);
        String token;
        try (Program first = Program.packaged("services/serve", Map.of(), arguments)) {
            new Api(port, "").awaitReady(first);
            token = Files.readString(home.resolve("token")).strip();
            Wait.until("the token to be shown", () -> first.output().contains(token));
            assertThat(Files.getPosixFilePermissions(home.resolve("token")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            Object[] submit = {
                "submit",
                folder.resolve("region"),
                "--server",
                "http://127.0.0.1:" + port,
                "--set",
                "carbon_price_per_t=55",
                "--wait",
                "--out",
                out
            };
            Program refused = Program.hyplan(Map.of("HYPLAN_TOKEN", "not-the-token"), submit);
            refused.assertExit(1);
            assertThat(refused.output()).contains("401", "not valid");
            Program.hyplan(Map.of("HYPLAN_TOKEN", token), submit).assertExit(0);
            first.kill();
        }
        JsonNode summary = Api.JSON.readTree(out.resolve("summary.json").toFile());
        assertThat(summary.at("/settings/overrides/0").asText()).isEqualTo("carbon_price_per_t=55");
        Program.hyplan(Map.of(), "verify", out).assertExit(0);

        try (Program second = Program.packaged("services/serve", Map.of(), arguments)) {
            Api api = new Api(port, token);
            api.awaitReady(second);
            assertThat(api.get("/runs/" + summary.path("run_id").asText()).path("summary"))
                    .isEqualTo(summary);
            assertThat(second.output()).doesNotContain(token);
        }
        assertThat(home.resolve("postgres/data/postmaster.pid"))
                .as("the database has stopped")
                .doesNotExist();
    }
}
