package org.hyplan.plan.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The plan view as one HTML file, which needs no server and may ask the network for nothing. */
final class Report {
    private static final String VIEW = "/META-INF/resources/view/";
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
    private static final String CHART_JS = "/META-INF/resources/webjars/chart.js/4.5.1/";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from '\\./([a-z-]+\\.js)';\n");
    private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z]+)}}");

    private Report() {}

    static void write(JsonNode data, Path file) throws IOException {
        write(data, "report.js", file);
    }

    /** @param entry the module that draws the page */
    static void write(JsonNode data, String entry, Path file) throws IOException {
        String libraries = library(LEAFLET, "LICENSE", "dist/leaflet.js")
                + library(CHART_JS, "LICENSE.md", "dist/chart.umd.min.js");
        String view = joined(entry, new HashSet<>());
        Map<String, String> slots = Map.of(
                "hashes",
                hash(libraries) + " " + hash(view),
                "styles",
                resource(LEAFLET + "dist/leaflet.css")
                        + resource(VIEW + "view.css")
                        + resource(VIEW + "system.css")
                        + resource(VIEW + "paper.css"),
                // With no "<" left, no name can end the element that holds the data.
                "data",
                Json.MAPPER.writeValueAsString(data).replace("<", "\\u003c"),
                "libraries",
                libraries,
                "view",
                view);
        // One pass, so that a name that looks like a slot stays as it is.
        String page = SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), slot.group())));
        Files.write(file, page.getBytes(UTF_8));
    }

    /** Each report is a copy of the library, and so carries its licence. */
    private static String library(String folder, String licence, String script) throws IOException {
        return "/*\n" + resource(folder + licence) + "*/\n"
                + resource(folder + script).replaceAll("(?m)^//# sourceMappingURL=.*$", "") + "\n";
    }

    /**
     * A module after all that it imports. A page on disk cannot load modules, so they share one scope.
     *
     * <p>A real bundler would lift that restriction, but Hyplan must build with only a JDK 17 and Maven: esbuild and
     * Rollup need a native program or Node.js, and current releases of the Closure Compiler need Java 21.
     */
    private static String joined(String module, Set<String> done) throws IOException {
        if (!done.add(module)) {
            return "";
        }
        StringBuilder script = new StringBuilder();
        Matcher imports = IMPORT.matcher(resource(VIEW + module));
        while (imports.find()) {
            script.append(joined(imports.group(1), done));
        }
        return script.append(imports.replaceAll("").replaceAll("(?m)^export ", ""))
                .toString();
    }

    /** Browsers hash a script after making its line ends uniform. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Report.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException(name + " is missing from this build of Hyplan");
            }
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
