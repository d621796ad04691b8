package org.hyplan.scenario.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.reader.DefinitionReader;

/** The example, and its files as GDAL 3.6 and openpyxl save them. */
final class SampleFiles {
    private SampleFiles() {}

    static void copyTo(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(RoundTripTest.ROOT.resolve("examples/po-valley"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.write(folder.resolve(file.getFileName().toString()), Files.readAllBytes(file));
            }
        }
        for (String name : List.of("po-valley.gpkg", "po-valley.xlsx", "stations.xlsx", "roads.geojson", "sites.zip")) {
            try (InputStream in = SampleFiles.class.getResourceAsStream(name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
    }

    /** Made-up roads and sites, in the formats of OpenStreetMap and Google Earth. */
    static void copyValley(Path folder) throws IOException {
        for (String name : List.of("valley.osm.pbf", "valley-plain.osm.pbf", "valley-dense.osm.pbf", "valley.kml")) {
            try (InputStream in = SampleFiles.class.getResourceAsStream(name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
    }

    static void zip(Path zip, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }

    static Map<String, byte[]> unzip(Path zip) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : archive.stream().toList()) {
                entries.put(entry.getName(), archive.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    static Reading read(Path scenario, String... overrides) {
        return DefinitionReader.read(scenario, null, List.of(overrides));
    }
}
