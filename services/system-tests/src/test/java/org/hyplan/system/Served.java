package org.hyplan.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.hyplan.serve.Ports;

/** {@code hyplan serve}, with a broker of its own and an outside database. */
final class Served implements AutoCloseable {
    final Api api = new Api(Ports.free(), Cluster.TOKEN);
    final Kafka kafka;
    final Program program;

    Served(Path folder, String databaseUrl, String user, String password) throws IOException {
        int brokerPort = Ports.free();
        kafka = new Kafka("127.0.0.1:" + brokerPort);
        Map<String, String> settings = Map.of(
                "HYPLAN_TOKEN", api.token(),
                "HYPLAN_BROKER_PORT", Integer.toString(brokerPort),
                "HYPLAN_DB_URL", databaseUrl,
                "HYPLAN_DB_USER", user,
                "HYPLAN_DB_PASSWORD", password);
        program = Program.packaged(
                "services/serve",
                settings,
                "--port",
                Integer.toString(api.port()),
                "--home",
                folder.resolve("home").toString());
        api.awaitReady(program);
    }

    @Override
    public void close() {
        program.close();
    }
}
