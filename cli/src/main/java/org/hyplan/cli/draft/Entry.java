package org.hyplan.cli.draft;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One file's keys in the scenario, each with the reason if it is a guess. */
final class Entry {
    enum Role {
        ROADS,
        CORRIDORS,
        STATIONS,
        PLANTS,
        INSIDE,
        OUTSIDE,
        SOLAR,
        WIND,
        DEMAND,
        LOAD,
        PRICE,
        UNUSED
    }

    private record Line(String value, String guess) {}

    private final Role role;
    private final String file;
    private final String reason;
    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final Set<String> ignored = new TreeSet<>();
    private String demandColumn = "";

    /** @param reason why it has this role */
    Entry(Role role, String file, String reason) {
        this.role = role;
        this.file = file;
        this.reason = reason;
    }

    Role role() {
        return role;
    }

    String file() {
        return file;
    }

    String reason() {
        return reason;
    }

    /** @param value YAML */
    Entry set(String key, String value, String guess) {
        lines.put(key, new Line(value, guess));
        return this;
    }

    Entry set(String key, String value) {
        return set(key, value, "");
    }

    void ignore(String column) {
        ignored.add(column);
        set("ignore_columns", list(ignored), "these only resemble columns of Hyplan's");
    }

    void ownDemand(String column) {
        demandColumn = column;
    }

    void shareByOwnDemand() {
        set("share_by", quoted(demandColumn), "the file's demands are scaled to the total");
    }

    boolean isFromExtract() {
        return file.toLowerCase(Locale.ROOT).endsWith(".pbf");
    }

    boolean has(String key) {
        return lines.containsKey(key);
    }

    List<String> yaml(String indent) {
        List<String> yaml = new ArrayList<>(List.of(indent + comment("GUESS: " + reason)));
        lines.forEach((key, line) -> yaml.add(indent + key + ": " + line.value()
                + (line.guess().isEmpty() ? "" : "   " + comment("GUESS: " + line.guess()))));
        return yaml;
    }

    static String comment(String text) {
        return "# " + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ");
    }

    /** A user's text as a YAML value that stays text. */
    static String quoted(String text) {
        return text.matches("(?!null$)[\\w.][\\w./-]*")
                ? text
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    static String list(Collection<String> texts) {
        return texts.stream().map(Entry::quoted).collect(Collectors.joining(", ", "[", "]"));
    }
}
