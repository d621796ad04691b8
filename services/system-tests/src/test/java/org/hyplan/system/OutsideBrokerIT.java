package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.hyplan.serve.LocalBroker;
import org.hyplan.serve.Ports;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class OutsideBrokerIT {
    @Test
    void serveUsesABrokerWithTlsAndSasl(@TempDir Path folder) throws Exception {
        String secret = UUID.randomUUID().toString();
        String keys = folder.resolve("keys.p12").toString();
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "SAN=ip:127.0.0.1",
                        "-keystore",
                        keys,
                        "-storepass",
                        secret)
                .start();
        assertThat(keytool.waitFor()).isZero();
        String login =
                "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"hyplan\" password=\""
                        + secret + "\"";
        Map<String, String> secured = Map.of(
                "listener.security.protocol.map",
                "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "sasl.mechanism.inter.broker.protocol",
                "PLAIN",
                "listener.name.clients.plain.sasl.jaas.config",
                login + " user_hyplan=\"" + secret + "\";",
                "ssl.keystore.location",
                keys,
                "ssl.keystore.password",
                secret,
                "ssl.truststore.location",
                keys,
                "ssl.truststore.password",
                secret);
        int brokerPort = Ports.free();
        Api api = new Api(Ports.free(), Cluster.TOKEN);
        Map<String, String> settings = Map.of(
                "HYPLAN_TOKEN",
                api.token(),
                "HYPLAN_PORT",
                Integer.toString(api.port()),
                "HYPLAN_KAFKA_BOOTSTRAP_SERVERS",
                "127.0.0.1:" + brokerPort,
                "HYPLAN_KAFKA_SECURITY_PROTOCOL",
                "SASL_SSL",
                "HYPLAN_KAFKA_SSL_TRUSTSTORE_LOCATION",
                keys,
                "HYPLAN_KAFKA_SSL_TRUSTSTORE_PASSWORD",
                secret,
                "HYPLAN_KAFKA_SASL_MECHANISM",
                "PLAIN",
                "HYPLAN_KAFKA_SASL_JAAS_CONFIG",
                login + ";");
        try (var unusedBroker = new LocalBroker(folder.resolve("broker"), brokerPort, secured);
                Program serve = Program.packaged(
                        "services/serve",
                        settings,
                        "--home",
                        folder.resolve("home").toString())) {
            api.awaitReady(serve);
            api.awaitEnd(api.create("/runs", Cluster.smallScenario()), "finished");
            assertThat(folder.resolve("home/kafka")).doesNotExist();
            assertThat(serve.output()).doesNotContain(secret);
        }
    }
}
