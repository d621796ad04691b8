package org.hyplan.service;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a folder into a zip. */
public final class Folders {
    private Folders() {}

    /** The files below a folder, by their names relative to it. */
    public static List<String> names(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    public static Path zip(Path folder, Path target) throws IOException {
        return zip(folder, names(folder), target);
    }

    /** Small files come first, so that a reader of the stream finds them early. */
    public static Path zip(Path folder, List<String> wanted, Path target) throws IOException {
        List<String> names = new ArrayList<>(wanted);
        names.sort(
                Comparator.comparingLong(name -> folder.resolve(name).toFile().length()));
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), out);
            }
        }
        return target;
    }
}
