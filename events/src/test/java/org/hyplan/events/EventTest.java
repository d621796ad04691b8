package org.hyplan.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventTest {
    private static final String DATA = "{\"scenario\": \"version: 1\", \"time_limit_seconds\": 60}";

    @Test
    void bothContentModesAreRead() {
        Map<String, String> headers = Map.of(
                "ce_specversion",
                "1.0",
                "ce_id",
                "1",
                "ce_source",
                "/test",
                "ce_subject",
                "a",
                "ce_type",
                "org.hyplan.run.requested.v1",
                "ce_time",
                "2030-01-31T13:00:00+01:00");
        Event binary = Event.parse(Topic.RUN_REQUESTS, headers, DATA.getBytes(UTF_8));

        assertThat(binary.dataAs(RunRequested.class).timeLimitSeconds()).isEqualTo(60);
        assertThat(binary.time()).isEqualTo("2030-01-31T12:00:00Z");
        assertThat(Event.parse(Topic.RUN_REQUESTS, Map.of(), binary.toBytes())).isEqualTo(binary);
        assertThatThrownBy(() -> Event.parse(Topic.RUNS, Map.of(), binary.toBytes()))
                .hasMessageContaining("does not belong");
    }

    @Test
    void aRequestIsHeldToItsSchema() {
        assertThatThrownBy(() -> Event.of("/test", EventType.RUN_REQUESTED, "a", Map.of("scenario", "", "gap", 5)))
                .isInstanceOf(MalformedEventException.class)
                .hasMessageContaining("data/gap");
        assertThatThrownBy(() -> Event.of("/test", EventType.RUN_REQUESTED, "../a", Map.of("scenario", "")))
                .hasMessageContaining("subject");
        assertThatThrownBy(() -> Event.parse(Topic.RUNS, Map.of(), null)).isInstanceOf(MalformedEventException.class);
    }

    @Test
    void piecesFitTheBrokersDefaultLimitAndAddUp(@TempDir Path folder) throws IOException {
        byte[] bytes = new byte[1_300_000];
        new Random(1).nextBytes(bytes);
        ByteArrayOutputStream received = new ByteArrayOutputStream();

        Content content = Content.split(Files.write(folder.resolve("file"), bytes), piece -> {
            byte[] record = Event.of("/test", EventType.RUN_PIECE, "a", piece).toBytes();
            assertThat(record.length).isLessThan(1_000_000);
            received.writeBytes(Event.parse(Topic.RUNS, Map.of(), record)
                    .dataAs(Piece.class)
                    .base64());
        });

        assertThat(content.pieces()).isEqualTo(3);
        assertThat(received.toByteArray()).isEqualTo(bytes);
    }
}
