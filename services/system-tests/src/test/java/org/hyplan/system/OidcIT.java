package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OidcIT {

    @Test
    void rolesComeFromSignedTokens() throws Exception {
        Issuer issuer = new Issuer();
        Map<String, String> settings = Cluster.shared().settings(Map.of("HYPLAN_OIDC_URL", issuer.address()));
        settings.keySet().removeAll(Set.of("HYPLAN_TOKEN", "HYPLAN_READER_TOKEN"));
        try (Service service = new Service("network-builder", settings).awaitReady()) {
            Api reader = service.api.as(issuer.token("user", "reader"));
            assertThat(reader.send("GET", "/access").detail(503)).contains("sign-in provider");
            issuer.start();
            assertThat(reader.get("/access").path("role").asText()).isEqualTo("reader");
            assertThat(reader.send("DELETE", "/networks/x").detail(403)).contains("planner");
            Api planner = service.api.as(issuer.token("user", "planner"));
            assertThat(planner.post("/networks", new Api.Upload().file("a.txt", "x"))
                            .detail(422))
                    .contains(".shp");
            assertThat(service.api
                            .as(issuer.token("user", "guest"))
                            .send("GET", "/networks")
                            .detail(403))
                    .contains("reader");
            for (String bad : List.of(
                    issuer.token("user", "planner", "another-app", 3600),
                    issuer.token("user", "planner", "hyplan", -3600),
                    issuer.forgedToken(),
                    Cluster.TOKEN)) {
                assertThat(service.api.as(bad).send("GET", "/networks").detail(401))
                        .contains("not valid");
            }
        } finally {
            issuer.close();
        }
    }
}
