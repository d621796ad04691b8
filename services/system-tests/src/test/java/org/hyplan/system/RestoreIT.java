package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.serve.Ports;
import org.hyplan.service.Folders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** The backup and the restore of docs/services.md, with files in a real S3 server. */
@OwnServers
@Tag("long")
class RestoreIT {

    private static final String KEY = UUID.randomUUID().toString();
    private static final String SECRET = UUID.randomUUID().toString();

    private int s3Port;

    @TempDir
    Path folder;

    @Test
    void aRestoredDatabaseCatchesUpWithKafka() throws Exception {
        assumeTrue(
                System.getenv("PG_BIN") != null || System.getenv("CI") != null,
                "PG_BIN does not name a PostgreSQL's programs");
        s3Port = Ports.free();
        Path dump = folder.resolve("hyplan.dump");
        try (Program store = startStore();
                S3Client s3 = bucket(store);
                Cluster cluster = new Cluster(Map.of(
                        "HYPLAN_S3_URL",
                        "http://127.0.0.1:" + s3Port,
                        "HYPLAN_S3_BUCKET",
                        "hyplan",
                        "HYPLAN_S3_ACCESS_KEY",
                        KEY,
                        "HYPLAN_S3_SECRET_KEY",
                        SECRET))) {
            cluster.awaitReady();
            Api results = cluster.results.api;
            String network =
                    cluster.builder.api.create("/networks", new Api.Upload().files(Cluster.EXAMPLE, "roads\\..*"));
            cluster.builder.api.awaitNetwork(network);
            cluster.assertOneResult(upload(cluster, "before"));
            Path zip = Folders.zip(new Release("0.1.0").plan("delivery"), folder.resolve("plan.zip"));
            storeAndDelete(cluster, "deleted-long-ago", zip);
            storeAndDelete(cluster, "deleted-lately", zip);
            upload(cluster, "during");
            ProcessHandle solver = cluster.optimizer.freezeSolver();
            Tools.run("pg_dump", cluster.databaseVariables(), "--format=custom", "--file=" + dump)
                    .assertExit(0);
            Program.signal(solver, "CONT");

            cluster.kafka.send(Kafka.request("event-after"));
            Map<String, JsonNode> summaries = new TreeMap<>();
            for (String id : List.of("before", "during", "event-after", upload(cluster, "upload-after"))) {
                summaries.put(id, cluster.assertOneResult(id).path("summary"));
            }
            assertThat(results.send("DELETE", "/runs/before").status()).isEqualTo(204);
            cluster.kafka.awaitNoLag("hyplan-results", Kafka.RUNS);
            cluster.kafka.awaitNoLag("hyplan-optimizer", Kafka.REQUESTS);

            cluster.services().forEach(Service::close);
            cluster.sql("drop schema network_builder, optimizer, results cascade");
            Tools.run("pg_restore", cluster.databaseVariables(), "--single-transaction", "--dbname=postgres", dump)
                    .assertExit(0);
            assertThat(cluster.sql("select id from results.run"))
                    .contains("before")
                    .doesNotContain("event-after", "upload-after");
            // Deleted objects are kept for a week, and purged at the next start.
            assertThat(objectsOf("deleted-long-ago", s3)).isPositive();
            cluster.sql(
                    "update results.deleted_object set deleted_at = now() - interval '8 days' where object_key like 'results/deleted-long-ago/%'");
            for (Service service : cluster.services()) {
                service.launch();
            }
            cluster.awaitReady();

            for (Map.Entry<String, JsonNode> run : summaries.entrySet()) {
                assertThat(results.awaitEnd(run.getKey(), "finished").path("summary"))
                        .isEqualTo(run.getValue());
                assertThat(PlanFolder.read(results.download(run.getKey(), folder))
                                .faults())
                        .isEmpty();
            }
            assertThat(cluster.builder
                            .api
                            .get("/networks/" + network + "/geojson")
                            .path("features"))
                    .isNotEmpty();
            Wait.until(
                    "every job's end",
                    () -> cluster.sql("select id from optimizer.job where state = 'ended'")
                                    .size()
                            == summaries.size());
            assertThat(cluster.sql(
                            "select count(bytes) from results.piece union select count(bytes) from optimizer.piece"))
                    .containsExactly("0");
            Wait.until("the purge", () -> objectsOf("deleted-long-ago", s3) == 0);
            assertThat(objectsOf("deleted-lately", s3)).isPositive();
            // It takes twenty seconds to stop by itself.
            store.kill();
        }
    }

    private static void storeAndDelete(Cluster cluster, String runId, Path zip) throws Exception {
        cluster.kafka.sendResult(runId, zip);
        cluster.results.api.awaitEnd(runId, "finished");
        assertThat(cluster.results.api.send("DELETE", "/runs/" + runId).status())
                .isEqualTo(204);
    }

    private static int objectsOf(String runId, S3Client s3) {
        return s3.listObjectsV2(list -> list.bucket("hyplan").prefix("results/" + runId + "/"))
                .contents()
                .size();
    }

    private static String upload(Cluster cluster, String runId) throws IOException {
        return cluster.optimizer.api.create("/runs", Cluster.smallScenario().field("run_id", runId));
    }

    private Program startStore() throws IOException {
        Path identities = Files.writeString(
                folder.resolve("s3.json"),
                Api.JSON.writeValueAsString(Map.of(
                        "identities",
                        List.of(Map.of(
                                "name",
                                "hyplan",
                                "credentials",
                                List.of(Map.of("accessKey", KEY, "secretKey", SECRET)),
                                "actions",
                                List.of("Admin"))))));
        return Tools.start(
                "weed",
                Map.of(),
                "server",
                "-dir=" + Files.createDirectory(folder.resolve("store")),
                "-ip=127.0.0.1",
                "-ip.bind=127.0.0.1",
                "-master.telemetry=false",
                "-master.volumeSizeLimitMB=16",
                "-volume.max=50",
                "-volume.preStopSeconds=0",
                "-master.port=" + Ports.free(),
                "-master.port.grpc=" + Ports.free(),
                "-volume.port=" + Ports.free(),
                "-volume.port.grpc=" + Ports.free(),
                "-filer.port=" + Ports.free(),
                "-filer.port.grpc=" + Ports.free(),
                "-s3",
                "-s3.port=" + s3Port,
                "-s3.port.grpc=" + Ports.free(),
                "-s3.port.iceberg=0",
                "-s3.config=" + identities);
    }

    private S3Client bucket(Program store) {
        S3Client s3 = S3Client.builder()
                .endpointOverride(URI.create("http://127.0.0.1:" + s3Port))
                .region(Region.US_EAST_1)
                .defaultsMode(DefaultsMode.STANDARD)
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create(KEY, SECRET)))
                .forcePathStyle(true)
                .build();
        Wait.until("the bucket", () -> {
            assertThat(store.process.isAlive()).as(store.output()).isTrue();
            try {
                return s3.createBucket(bucket -> bucket.bucket("hyplan")) != null;
            } catch (SdkException notYet) {
                return false;
            }
        });
        return s3;
    }
}
