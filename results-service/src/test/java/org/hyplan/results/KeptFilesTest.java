package org.hyplan.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptFilesTest {
    private static final KeptFiles.Key ROADS = new KeptFiles.Key("one", "roads");
    private static final KeptFiles.Key RAILS = new KeptFiles.Key("one", "rails");
    private static final Instant START = Instant.EPOCH;

    @TempDir
    Path folder;

    @Test
    void filesComeBackToTheirSenderUntilTheyLieUnusedForTooLong() throws IOException {
        try (KeptFiles kept = new KeptFiles(100)) {
            kept.keep(ROADS, upload(), START);
            Path again = empty();

            assertThat(kept.restore(new KeptFiles.Key("another", "roads"), empty(), START))
                    .isFalse();
            assertThat(kept.restore(ROADS, again, START.plusSeconds(29 * 60))).isTrue();
            assertThat(again.resolve("lines.shp")).hasContent("ten bytes!");
            assertThat(kept.restore(ROADS, empty(), START.plusSeconds(58 * 60))).isTrue();
            assertThat(kept.restore(ROADS, empty(), START.plusSeconds(89 * 60))).isFalse();
        }
    }

    @Test
    void theLeastRecentlyUsedMakeRoom() throws IOException {
        try (KeptFiles kept = new KeptFiles(25)) {
            kept.keep(ROADS, upload(), START);
            kept.keep(RAILS, upload(), START);
            kept.restore(ROADS, empty(), START);
            kept.keep(new KeptFiles.Key("one", "towns"), upload(), START);

            assertThat(kept.restore(RAILS, empty(), START)).isFalse();
            assertThat(kept.restore(ROADS, empty(), START)).isTrue();
        }
    }

    private Path upload() throws IOException {
        Path upload = empty();
        Files.writeString(upload.resolve("lines.shp"), "ten bytes!");
        return upload;
    }

    private Path empty() throws IOException {
        return Files.createTempDirectory(folder, "");
    }
}
