package org.hyplan.optimizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process's memory, the solvers' native share included, which no option of Java limits. */
final class ResidentMemory {
    private static final Pattern LINUX_KB = Pattern.compile("VmRSS:\\s*(\\d+) kB");
    private static final boolean HAS_PROC = Files.exists(Path.of("/proc/self/status"));

    private ResidentMemory() {}

    /** Zero for a process that has ended. */
    static long megabytes(long pid) {
        try {
            if (HAS_PROC) {
                Matcher found = LINUX_KB.matcher(Files.readString(Path.of("/proc/" + pid + "/status")));
                return found.find() ? Long.parseLong(found.group(1)) / 1024 : 0;
            }
            Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(pid)).start();
            try (InputStream out = ps.getInputStream()) {
                return Long.parseLong(new String(out.readAllBytes(), UTF_8).strip()) / 1024;
            }
        } catch (IOException | NumberFormatException e) {
            return 0;
        }
    }
}
