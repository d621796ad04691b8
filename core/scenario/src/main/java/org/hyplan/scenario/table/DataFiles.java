package org.hyplan.scenario.table;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.osm.Theme;
import org.hyplan.input.InputException;
import org.hyplan.input.TableOptions;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.jspecify.annotations.Nullable;

/** Finds and opens the files that a scenario names. An empty result means that an error has been reported. */
public record DataFiles(
        Path folder,
        Findings findings,
        Upload upload,
        Map<List<String>, TextTable> opened,
        Map<Node, Optional<LineFile>> networks) {
    public DataFiles(Path folder, Findings findings, Upload upload) {
        this(folder, findings, upload, new HashMap<>(), new HashMap<>());
    }

    /** The file name of a section, or of its short form. */
    public static Node nameIn(Node source) {
        return source.is(Kind.SCALAR) ? source : source.get("file");
    }

    public Optional<Path> find(Node name) {
        if (!name.is(Kind.SCALAR)) {
            return Optional.empty();
        }
        try {
            // Scenarios written on Windows must work everywhere.
            Path file = folder.resolve(name.text().replace('\\', '/'));
            if (!upload.allows(file)) {
                findings.error(name, name.describe() + " lies outside the upload. Upload the file, and name it there.");
                return Optional.empty();
            }
            if (Files.exists(file)) {
                return Optional.of(file);
            }
            findings.error(
                    name,
                    "there is no file " + name.text() + " in "
                            + (upload.isLocal()
                                    ? folder.toAbsolutePath().normalize()
                                            + ". Correct the name, or give the folder of the data with --data."
                                    : "the upload. Correct the name, or upload the file too."));
        } catch (InvalidPathException e) {
            findings.error(name, name.describe() + " is not a file name here: " + e.getReason() + ".");
        }
        return Optional.empty();
    }

    /** @param isHeader tells the header from a title by its cells */
    public Optional<TextTable> table(Node source, Predicate<List<String>> isHeader) {
        Node name = nameIn(source);
        try {
            Node sheet = source.get("sheet");
            TableOptions options =
                    new TableOptions(encoding(source), sheet.is(Kind.SCALAR) ? sheet.text() : null, isHeader);
            Optional<TextTable> table = find(name)
                    .map(file -> opened.computeIfAbsent(
                            List.of(source.path(), name.text()), key -> TextTable.read(file, name.text(), options)));
            table.ifPresent(read -> findings.errors(read.problems()));
            table.ifPresent(read -> findings.warnings(read.warnings()));
            return table;
        } catch (InputException e) {
            findings.errors(e.problems());
            return Optional.empty();
        }
    }

    /** @throws InputException if it is unknown */
    public static @Nullable Charset encoding(Node source) {
        Node encoding = source.get("encoding");
        try {
            return encoding.is(Kind.SCALAR) ? Charset.forName(encoding.text()) : null;
        } catch (IllegalArgumentException e) {
            throw new InputException(List.of(
                    encoding.problem(encoding.describe() + " is no known encoding. An example is windows-1252.")));
        }
    }

    /** The settings that every GIS file has. */
    public static ReadOptions gisOptions(Node source) {
        ReadOptions options = ReadOptions.DEFAULT;
        if (source.get("crs").is(Kind.SCALAR)) {
            options = options.withCrs(source.get("crs").text());
        }
        if (source.get("layer").is(Kind.SCALAR)) {
            options = options.withLayer(source.get("layer").text());
        }
        for (Map.Entry<String, List<String>> filter :
                valuesByColumn(source.get("filter")).entrySet()) {
            options = options.withFilter(filter.getKey(), filter.getValue());
        }
        return options;
    }

    /** @param theme the layer of an OpenStreetMap file, unless the user picks one or filters by class */
    public static ReadOptions placeOptions(Node source, String theme) {
        boolean unnamed = nameIn(source).text().toLowerCase(Locale.ROOT).endsWith(".pbf")
                && !source.get("layer").given()
                && Collections.disjoint(source.get("filter").entries().keySet(), Theme.CLASS_KEYS);
        return unnamed ? gisOptions(source).withLayer(theme) : gisOptions(source);
    }

    public static Map<String, List<String>> valuesByColumn(Node rule) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        rule.entries()
                .forEach((column, listed) -> values.put(
                        column, listed.oneOrMany().stream().map(Node::text).toList()));
        return values;
    }

    /** Settings about a file would be ignored in silence where there is no file. */
    public void refuseWithoutFile(Node source, String... keys) {
        for (String key : keys) {
            if (source.is(Kind.MAP) && source.get(key).given()) {
                findings.error(source.get(key), "this applies only with file. Remove it.");
            }
        }
    }
}
