package org.hyplan.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.hyplan.service.Scratch;
import org.hyplan.service.Setting;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, which come in a jar for this platform and are unpacked once. */
final class PostgresPrograms {
    // A later major version cannot open this one's data, and gets a folder of its own.
    static final String FOLDER = "programs-17";

    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    private final Path folder;

    PostgresPrograms(Path parent) throws IOException {
        folder = parent.resolve(FOLDER);
        if (!Files.exists(folder)) {
            Path draft = parent.resolve("programs.partial");
            Scratch.delete(draft);
            unpack(draft);
            Files.move(draft, folder);
        }
    }

    /** Runs a program to its end. */
    void run(String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        if (!MAC && new UnixSystem().getUid() == 0) {
            // PostgreSQL refuses to run as root. In a user namespace it is nobody, and still owns root's files.
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(folder.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        Path log = folder.resolveSibling(program + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("HYPLAN_"));
        builder.environment().put("LC_ALL", "C");
        if (builder.start().waitFor() != 0) {
            throw new IOException(
                    "PostgreSQL's " + program + " failed: " + new String(Files.readAllBytes(log), UTF_8).strip()
                            + "\nSee the logs in " + folder.getParent()
                            + ". As root, try another user; or name an outside database with "
                            + Setting.DB_URL.variable() + ".");
        }
    }

    private static void unpack(Path target) throws IOException {
        String name = "/postgres-" + (MAC ? "darwin" : "linux") + "-"
                + (System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64") + ".txz";
        InputStream packed = PostgresPrograms.class.getResourceAsStream(name);
        if (packed == null) {
            throw new IOException("this build has no PostgreSQL for this machine. Name an outside database with "
                    + Setting.DB_URL.variable() + ".");
        }
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(packed)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = target.resolve(entry.getName()).normalize();
                if (!file.startsWith(target) || entry.isDirectory()) {
                    continue;
                }
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }
}
