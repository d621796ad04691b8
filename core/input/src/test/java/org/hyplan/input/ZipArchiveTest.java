package org.hyplan.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hyplan.input.ZipArchive.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipArchiveTest {
    private static final String TEXT = "x".repeat(1000);

    @TempDir
    Path folder;

    @Test
    void keepsSubFoldersAndDropsLitter() throws IOException {
        Path zip = zip("data/", "data/a.shp", "data\\b.dbf", "__MACOSX/data/._a.shp", "data/.DS_Store", "./c.csv");
        assertThat(unpack(zip, Limits.DEFAULT))
                .map(file -> folder.resolve("out").relativize(file).toString())
                .containsExactly("c.csv", "data/a.shp", "data/b.dbf");
        assertThat(folder.resolve("out/data/b.dbf")).hasContent(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "b/../../a", "..\\a", "/a", "C:\\a", "\\\\server\\a"})
    void refusesAnEntryThatLeavesItsFolderBeforeWritingAny(String entry) throws IOException {
        Path zip = zip("first", entry);
        assertThatThrownBy(() -> unpack(zip, Limits.DEFAULT)).hasMessageContaining("leaves the zip's folder");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void refusesPastEachLimit() throws IOException {
        Path zip = zip("a", "b");
        assertThat(unpack(zip, new Limits(Files.size(zip), 2000, 2))).hasSize(2);
        assertThatThrownBy(() -> unpack(zip, new Limits(10, 2000, 2))).hasMessageContaining("limit of 10 bytes");
        assertThatThrownBy(() -> unpack(zip, new Limits(999, 1999, 2))).hasMessageContaining("limit of 1999 bytes");
        assertThatThrownBy(() -> unpack(zip, new Limits(999, 2000, 1))).hasMessageContaining("has 2 entries");
    }

    @Test
    void refusesAnEntryLargerThanItSays() throws IOException {
        Path zip = zip("a");
        byte[] bytes = Files.readAllBytes(zip);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
        Files.write(zip, bytes);
        assertThatThrownBy(() -> unpack(zip, Limits.DEFAULT)).hasMessageContaining("damaged");
        assertThat(folder.resolve("out/a")).isEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "a/b"})
    void refusesNamesThatClash(String entry) throws IOException {
        Path zip = zip("a", entry);
        assertThatThrownBy(() -> unpack(zip, Limits.DEFAULT)).hasMessageContaining("two entries have this name");
    }

    private List<Path> unpack(Path zip, Limits limits) {
        return ZipArchive.unpack(zip, "a.zip", folder.resolve("out"), limits);
    }

    private Path zip(String... entries) throws IOException {
        Path zip = folder.resolve("a.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), Charset.forName("IBM437"))) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(TEXT.getBytes(StandardCharsets.UTF_8));
            }
        }
        return zip;
    }
}
