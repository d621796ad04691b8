package org.hyplan.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyplan.service.Scratch;

/** A real PostgreSQL beside this process: on loopback, behind a password, and with its durability left on. */
public final class LocalDatabase implements AutoCloseable {
    public static final String USER = "hyplan";

    private final PostgresPrograms programs;
    private final Path data;

    /** @param folder one that only this user can enter */
    public LocalDatabase(Path folder, int port, String password) throws IOException, InterruptedException {
        programs = new PostgresPrograms(folder);
        data = folder.resolve("data");
        if (!Files.exists(data)) {
            create(folder, password);
        }
        stopLeftover();
        programs.run(
                "pg_ctl",
                "start",
                "--wait",
                "--timeout=300",
                "-D",
                data.toString(),
                "-o",
                "-p " + port + " -h " + Ports.LOOPBACK + " -c unix_socket_directories= -c logging_collector=on"
                        + " -c log_filename=%a.log -c log_truncate_on_rotation=on");
    }

    public static String url(int port) {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres";
    }

    @Override
    public void close() throws IOException {
        try {
            programs.run("pg_ctl", "stop", "--wait", "--mode=fast", "-D", data.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void create(Path folder, String password) throws IOException, InterruptedException {
        Path draft = folder.resolve("data.partial");
        Scratch.delete(draft);
        Path passwordFile = Files.writeString(folder.resolve("password.partial"), password);
        try {
            programs.run(
                    "initdb",
                    "-D",
                    draft.toString(),
                    "-U",
                    USER,
                    "--auth=scram-sha-256",
                    "--pwfile=" + passwordFile,
                    "--encoding=UTF8",
                    "--locale=C");
        } finally {
            Files.delete(passwordFile);
        }
        Files.move(draft, data);
    }

    /** PostgreSQL outlives a killed JVM. After a reboot, though, its recorded pid may be a stranger's. */
    private void stopLeftover() throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        String pid = new String(Files.readAllBytes(pidFile), UTF_8)
                .lines()
                .findFirst()
                .orElse("");
        boolean running = pid.matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(process -> process.info().command())
                        .filter(command -> command.endsWith("/postgres"))
                        .filter(command -> command.contains(PostgresPrograms.FOLDER))
                        .isPresent();
        if (running) {
            close();
        }
    }
}
