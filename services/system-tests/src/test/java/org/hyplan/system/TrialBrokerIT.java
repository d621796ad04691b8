package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.hyplan.serve.LocalBroker;
import org.hyplan.serve.Ports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The broker of Compose and the trial overlay, with only its addresses changed. */
class TrialBrokerIT {

    @Test
    void anOutsideProducerNeedsNoNameOfTheCluster(@TempDir Path folder) throws Exception {
        int inside = Ports.free();
        String outside = "127.0.0.1:" + Ports.free();
        String controller = "127.0.0.1:" + Ports.free();
        Properties shipped = new Properties();
        // The inside listener is announced at an address where nothing listens, as "kafka" is unknown outside.
        shipped.load(
                new StringReader(Files.readString(Program.ROOT.resolve("k8s/overlays/trial/kafka/server.properties"))
                        .replace("kafka:9092", "127.0.0.1:" + Ports.free())
                        .replace("//:9092", "//127.0.0.1:" + inside)
                        .replace("localhost:9093", controller)
                        .replaceAll("//(127.0.0.1)?:9094", "//" + outside)));
        shipped.remove("log.dirs");
        Map<String, String> settings =
                shipped.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, shipped::getProperty));

        try (var unusedBroker = new LocalBroker(folder, inside, settings);
                Admin admin = Admin.create(Map.of("bootstrap.servers", outside))) {
            admin.createTopics(List.of(new NewTopic(Kafka.REQUESTS, 1, (short) 1)))
                    .all()
                    .get();
            Kafka kafka = new Kafka(outside);
            kafka.send(Kafka.request("from-outside"));
            assertThat(kafka.records(Kafka.REQUESTS))
                    .extracting(ConsumerRecord::key)
                    .containsExactly("from-outside");
        }
        assertThat(Files.readString(Program.ROOT.resolve("deploy/compose.yaml")))
                .contains("\"127.0.0.1:9094:9094\"");
    }
}
