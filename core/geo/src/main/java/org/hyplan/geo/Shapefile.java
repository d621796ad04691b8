package org.hyplan.geo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A .shp file with whichever of its .shx, .dbf, .cpg and .prj lie beside it. */
final class Shapefile implements FeatureSource {
    private static final int MAX_TEXT_BYTES = 65_536;

    private final Path path;
    private final String name;
    private final List<BinaryFile> openFiles = new ArrayList<>();
    private final ShapeRecords shapes;
    private final @Nullable AttributeTable table;

    Shapefile(Path path, String name) throws IOException {
        this.path = path;
        this.name = name;
        try {
            shapes = new ShapeRecords(open(path, name), openSidecar("shx"), name);
            BinaryFile dbf = openSidecar("dbf");
            table = dbf == null ? null : new AttributeTable(dbf, text("cpg").orElse(""));
        } catch (IOException | InputException e) {
            close();
            throw e;
        }
    }

    @Override
    public List<String> columns() {
        return table == null ? List.of() : table.columns();
    }

    @Override
    public Optional<String> crsWkt() throws IOException {
        return text("prj");
    }

    @Override
    public @Nullable Feature next() throws IOException {
        for (Geometry geometry = shapes.next(); geometry != null; geometry = shapes.next()) {
            if (table == null) {
                return new Feature(shapes.count(), geometry, column -> "", column -> false);
            }
            // Surplus shapes are only counted, for the message below.
            IntFunction<String> values = shapes.count() <= table.rows() ? table.row(shapes.count() - 1) : null;
            if (values != null) {
                return new Feature(shapes.count(), geometry, values, table::isNumeric);
            }
        }
        if (table != null && table.rows() < shapes.count()) {
            throw new InputException(List.of(mismatch(table)));
        }
        return null;
    }

    /** Rows to spare occur in sound files, whose shapes still have the right attributes. */
    @Override
    public List<Problem> warnings() {
        return table != null && table.rows() > shapes.count() ? List.of(mismatch(table)) : List.of();
    }

    private Problem mismatch(AttributeTable attributes) {
        return new Problem(
                name,
                "",
                "has " + shapes.count() + " shapes, but its .dbf has " + attributes.rows()
                        + " rows, so the attributes may be another layer's. Copy all the layer's files from one export, the .shx included.");
    }

    @Override
    public void close() throws IOException {
        for (BinaryFile file : openFiles) {
            file.close();
        }
    }

    private BinaryFile open(Path file, String fileName) throws IOException {
        BinaryFile opened = new BinaryFile(file, fileName);
        openFiles.add(opened);
        return opened;
    }

    private @Nullable BinaryFile openSidecar(String extension) throws IOException {
        Optional<Path> file = sidecar(extension);
        return file.isEmpty() ? null : open(file.get(), name.replaceFirst("(?i)\\.shp$", "") + "." + extension);
    }

    private Optional<String> text(String extension) throws IOException {
        Optional<Path> file = sidecar(extension);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file.get())) {
            byte[] bytes = in.readNBytes(MAX_TEXT_BYTES);
            // Notepad saves UTF-16, with or without a mark.
            boolean wide = bytes.length > 3 && (bytes[2] == 0 || bytes[3] == 0);
            String text = wide
                    ? new String(bytes, bytes[2] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                    : new CodePage("", 0).decode(bytes, 0, bytes.length);
            return Optional.of(text.replace("\uFEFF", "").trim()).filter(found -> !found.isEmpty());
        }
    }

    /** Layers from Windows mix cases, as in ROADS.shp with Roads.DBF. */
    private Optional<Path> sidecar(String extension) throws IOException {
        String stem = path.getFileName().toString().replaceFirst("...$", "");
        for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
            if (Files.isRegularFile(path.resolveSibling(stem + spelling))) {
                return Optional.of(path.resolveSibling(stem + spelling));
            }
        }
        try (Stream<Path> siblings = Files.list(path.toAbsolutePath().getParent())) {
            return siblings.filter(file -> file.getFileName().toString().equalsIgnoreCase(stem + extension))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .findFirst();
        }
    }
}
