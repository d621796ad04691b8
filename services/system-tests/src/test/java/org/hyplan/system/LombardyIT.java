package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hyplan.scenario.file.ScenarioReader;
import org.hyplan.scenario.file.ScenarioWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LombardyIT {
    @Test
    void theRoadsBenchmarkGoesThroughWhole(@TempDir Path folder) throws IOException {
        Lombardy.assumePresent();
        Cluster cluster = Cluster.shared();
        String roads =
                cluster.builder.api.create("/networks", new Api.Upload().files(Lombardy.DATA, "roads_main\\..*"));
        String rails = cluster.builder.api.create("/networks", new Api.Upload().files(Lombardy.DATA, "railways\\..*"));
        cluster.builder.api.awaitNetwork(roads);
        cluster.builder.api.awaitNetwork(rails);
        String id = cluster.optimizer.api.create(
                "/runs",
                new Api.Upload()
                        .file("roads.yaml", Files.readString(Lombardy.SCENARIO))
                        .files(Lombardy.DATA, "(plants|stations|hubs|solar_hourly|demand_profile)\\.csv")
                        .field("roads", roads)
                        .field("corridors", rails)
                        .field("gap", Lombardy.GAP));

        cluster.assertOneResult(id);
        Path plan = cluster.results.api.download(id, folder);
        Program.hyplan(Map.of(), "verify", plan).assertExit(0);
        ScenarioWriter.write(
                ScenarioReader.read(Lombardy.SCENARIO, Lombardy.DATA, List.of()).scenario(),
                folder.resolve("local.json"));
        assertThat(plan.resolve("scenario-snapshot.json")).hasSameBinaryContentAs(folder.resolve("local.json"));
        assertThat(cluster.kafka.events(id, "piece").size()).isGreaterThan(1);
        assertThat(cluster.results.api.items("/runs/" + id + "/stations"))
                .hasSize(Files.readAllLines(Lombardy.DATA.resolve("stations.csv"))
                                .size()
                        - 1);
    }
}
