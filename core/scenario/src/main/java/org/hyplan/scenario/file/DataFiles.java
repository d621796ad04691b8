package org.hyplan.scenario.file;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.hyplan.input.CsvTable;
import org.hyplan.input.InputException;
import org.hyplan.scenario.file.Node.Kind;

/** Finds and opens the files that a scenario names. An empty result means that an error has been reported. */
record DataFiles(Path folder, Findings findings, Upload upload) {
    /** The file name of a section, or of its short form. */
    static Node nameIn(Node source) {
        return source.is(Kind.SCALAR) ? source : source.get("file");
    }

    Optional<Path> find(Node name) {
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

    Optional<CsvTable> csv(Node source) {
        Node name = nameIn(source);
        Node encoding = source.get("encoding");
        Charset charset;
        try {
            charset = encoding.is(Kind.SCALAR) ? Charset.forName(encoding.text()) : null;
        } catch (IllegalArgumentException e) {
            findings.error(encoding, encoding.describe() + " is no known encoding. An example is windows-1252.");
            return Optional.empty();
        }
        try {
            Optional<CsvTable> table = find(name).map(file -> CsvTable.read(file, name.text(), charset));
            table.ifPresent(read -> findings.errors(read.problems()));
            return table;
        } catch (InputException e) {
            findings.errors(e.problems());
            return Optional.empty();
        }
    }

    /** Settings about a file would be ignored in silence where there is no file. */
    void refuseWithoutFile(Node source, String... keys) {
        for (String key : keys) {
            if (source.is(Kind.MAP) && source.get(key).given()) {
                findings.error(source.get(key), "this applies only with file. Remove it.");
            }
        }
    }
}
