package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The fixtures of one release, which docs/contributing.md describes. */
record Release(String version) {
    static final Path FOLDER = Program.ROOT.resolve("compatibility");
    static final List<String> CASES = List.of("delivery", "system", "rollout");
    /** The run that the dump holds as queued. It is of the roll-out. */
    static final String UNFINISHED = "unfinished";

    static final String COMMANDS = "commands.txt";
    static final String NETWORK = "network.json.gz";
    static final String DUMP = "database.sql.gz";
    static final String EVENTS = "events.jsonl.gz";
    static final String OPEN_API = "openapi.json";
    static final String ANSWERS = "answers.json.gz";

    private static final int MOST_SHOWN = 30;

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            List<Release> releases = folders.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .toList();
            assertThat(releases).isNotEmpty();
            return releases;
        }
    }

    static void assertNoneLost(Object source, Collection<String> old, Set<String> now) {
        assertThat(old).as("the old facts of %s", source).isNotEmpty();
        assertThat(old.stream().filter(fact -> !now.contains(fact)).limit(MOST_SHOWN))
                .as("what no longer holds of %s; see docs/contributing.md", source)
                .isEmpty();
    }

    Path file(String name) {
        return FOLDER.resolve(version).resolve(name);
    }

    /** The classes that it made public. */
    Path apiJar() {
        return FOLDER.resolve("java-api-" + version + ".jar");
    }

    Path scenario(String name) {
        return file("scenarios").resolve(name);
    }

    Path plan(String name) {
        return file("plans").resolve(name);
    }

    JsonNode json(String name) throws IOException {
        return Api.JSON.readTree(read(name));
    }

    String read(String name) throws IOException {
        try (InputStream file = Files.newInputStream(file(name));
                InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    void write(String name, String text) throws IOException {
        try (OutputStream file = Files.newOutputStream(file(name));
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(file) : file) {
            out.write((text.stripTrailing() + "\n").getBytes(UTF_8));
        }
    }
}
