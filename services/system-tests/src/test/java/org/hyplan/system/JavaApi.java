package org.hyplan.system;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikeBehaviorFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hyplan.planner.SolveSettings;

/** Holds the library against the classes that a release made public, with japicmp. */
final class JavaApi {
    private JavaApi() {}

    /** Empty when every program that was compiled or written against the jar still works. */
    static String breaks(Path released, Path scratch) throws IOException {
        Path now = scratch.resolve("now.jar");
        try (ZipFile jar = new ZipFile(released.toFile())) {
            pack(jar.stream().map(ZipEntry::getName).toList(), now);
        }
        JarArchiveComparatorOptions comparing = new JarArchiveComparatorOptions();
        comparing.setAccessModifier(AccessModifier.PROTECTED);
        comparing.getFilters().getExcludes().add(new JavadocLikeBehaviorFilter("org.hyplan.api.Study#reading()"));
        List<JApiClass> broken = new JarArchiveComparator(comparing)
                        .compare(
                                new JApiCmpArchive(released.toFile(), "released"),
                                new JApiCmpArchive(now.toFile(), "now"))
                        .stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .collect(Collectors.toCollection(ArrayList::new));
        Options printing = Options.newDefault();
        printing.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(printing, broken).generate();
    }

    /** What a new release adds to the API. */
    static void record(Path jar) throws IOException {
        pack(
                Stream.concat(
                                new ClassFileImporter()
                                        .importPackages("org.hyplan.api").stream()
                                                .map(type -> type.getName()),
                                Stream.of(SolveSettings.class.getName()))
                        .map(name -> name.replace('.', '/') + ".class")
                        .sorted()
                        .toList(),
                jar);
    }

    /** A class that no longer exists is left out, and so shows as removed. */
    private static void pack(List<String> classFiles, Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : classFiles) {
                try (InputStream in = JavaApi.class.getClassLoader().getResourceAsStream(name)) {
                    if (in != null) {
                        out.putNextEntry(new ZipEntry(name));
                        in.transferTo(out);
                    }
                }
            }
        }
    }
}
