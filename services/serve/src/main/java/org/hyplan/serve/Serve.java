package org.hyplan.serve;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.LogManager;
import org.hyplan.service.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hyplan serve}: starts what the settings do not point elsewhere, then the three services. */
@QuarkusMain
@Command(
        name = "hyplan serve",
        description = "Runs the three services in one process, with a Kafka broker and a PostgreSQL of their own.",
        footer = "%nFurther settings are environment variables: see docs/services.md.",
        sortOptions = false,
        usageHelpWidth = 100)
public final class Serve implements Callable<Integer> {
    private static final long STOP_PATIENCE_SECONDS = 40;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port of the API. Default: ${DEFAULT-VALUE}.",
            defaultValue = "${env:HYPLAN_PORT:-8080}")
    private int port;

    @Option(names = "--home", paramLabel = "DIR", description = "The folder for all data. Default: ~/.hyplan.")
    private Path folder = Path.of(System.getProperty("user.home"), ".hyplan");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    boolean help;

    private final List<CompletableFuture<? extends AutoCloseable>> started = new CopyOnWriteArrayList<>();
    private final CountDownLatch servicesStopped = new CountDownLatch(1);

    public static void main(String... args) {
        Locale.setDefault(Locale.ROOT);
        // Before the broker's thread exists: two threads that set up logging at once can deadlock.
        LogManager.getLogManager();
        int exitCode = new CommandLine(new Serve()).setExpandAtFiles(false).execute(args);
        System.exit(exitCode);
    }

    @Override
    public Integer call() throws InterruptedException {
        AtomicInteger exitCode = new AtomicInteger();
        try {
            Home home = new Home(folder);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(home), "hyplan-stop"));
            List<String> lines = prepare(home);
            Quarkus.run(Announcement.class, (code, failure) -> exitCode.set(code), lines.toArray(String[]::new));
            return exitCode.get();
        } catch (IOException e) {
            System.err.println(
                    "error: " + (e instanceof FileSystemException ? folder + " cannot be used: " + e : e.getMessage()));
            return 1;
        } finally {
            servicesStopped.countDown();
        }
    }

    /** Answers the lines to show when all is up. */
    private List<String> prepare(Home home) throws IOException, InterruptedException {
        String host = Setting.HOST.text();
        int httpPort = Ports.require(host, port);
        System.setProperty(Setting.PORT.property(), Integer.toString(httpPort));
        if (Setting.PUBLIC_URL.text().isEmpty() && host.equals(Ports.LOOPBACK)) {
            System.setProperty(Setting.PUBLIC_URL.property(), "http://" + host + ":" + httpPort);
        }
        List<String> lines = new ArrayList<>(List.of("Hyplan is at http://" + host + ":" + httpPort + "/"));
        if (Setting.TOKEN.text().isEmpty() && Setting.OIDC_URL.text().isEmpty()) {
            boolean first = !Files.exists(home.resolve("token"));
            String token = home.secret("token");
            System.setProperty(Setting.TOKEN.property(), token);
            lines.add("  Token  " + (first ? token + ", kept " : "") + "in " + home.resolve("token"));
        }
        if (Setting.KAFKA_BOOTSTRAP_SERVERS.text().isEmpty()) {
            lines.add("  Kafka  " + startBroker(home));
        }
        if (Setting.DB_URL.text().isEmpty()) {
            startDatabase(home);
        }
        lines.add("  Data   " + home.resolve(""));
        lines.add("Ctrl-C stops it. Unfinished runs go on the next time.");
        return lines;
    }

    /** In the background: the services wait for it by themselves. */
    private String startBroker(Home home) throws IOException {
        String wanted = Setting.BROKER_PORT.text();
        if (!wanted.matches("\\d{1,5}")) {
            throw new IOException(Setting.BROKER_PORT.variable() + " is '" + wanted + "'. Give a port number.");
        }
        int brokerPort = Ports.require(Ports.LOOPBACK, Integer.parseInt(wanted));
        Path data = home.privateFolder("kafka");
        CompletableFuture<LocalBroker> broker = new CompletableFuture<>();
        started.add(broker);
        new Thread(
                        () -> {
                            try {
                                broker.complete(new LocalBroker(data, brokerPort, Map.of()));
                            } catch (Exception | LinkageError e) {
                                broker.completeExceptionally(e);
                                System.err.println("error: the broker in " + data + " did not start: " + e);
                                System.exit(1);
                            }
                        },
                        "broker-start")
                .start();
        String address = Ports.LOOPBACK + ":" + brokerPort;
        System.setProperty(Setting.KAFKA_BOOTSTRAP_SERVERS.property(), address);
        return address;
    }

    private void startDatabase(Home home) throws IOException, InterruptedException {
        int databasePort = Ports.free();
        String password = home.secret("database-password");
        CompletableFuture<LocalDatabase> database = new CompletableFuture<>();
        started.add(database);
        try {
            database.complete(new LocalDatabase(home.privateFolder("postgres"), databasePort, password));
        } finally {
            database.cancel(false);
        }
        System.setProperty(Setting.DB_URL.property(), LocalDatabase.url(databasePort));
        System.setProperty(Setting.DB_USER.property(), LocalDatabase.USER);
        System.setProperty(Setting.DB_PASSWORD.property(), password);
    }

    /** Last, so that the services can put their work back. */
    private void stop(Home home) {
        try {
            servicesStopped.await(STOP_PATIENCE_SECONDS, TimeUnit.SECONDS);
            for (CompletableFuture<? extends AutoCloseable> part : started) {
                AutoCloseable running =
                        part.handle((value, failure) -> value).get(STOP_PATIENCE_SECONDS, TimeUnit.SECONDS);
                if (running != null) {
                    running.close();
                }
            }
            home.release();
        } catch (Exception e) {
            System.err.println("error: the broker or the database did not stop cleanly: " + e);
        }
    }
}
