package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hyplan.events.EventType;
import org.hyplan.events.Topic;
import org.hyplan.service.Setting;
import org.junit.jupiter.api.Test;

class ServiceDocsTest {
    @Test
    void theTableHasEverySettingWithItsDefault() throws IOException {
        List<String> documented = Pattern.compile("(?m)^\\| `(HYPLAN_\\w+)` \\| (?:`(.*?)` )?\\|")
                .matcher(doc("services.md"))
                .results()
                .map(row -> row.group(1) + "=" + Objects.requireNonNullElse(row.group(2), ""))
                .toList();
        assertThat(Arrays.stream(Setting.values()).map(setting -> setting.variable() + "=" + setting.byDefault()))
                .containsExactlyInAnyOrderElementsOf(documented);
    }

    @Test
    void everyEventAndTopicIsDescribed() throws IOException {
        for (EventType type : EventType.values()) {
            String name = type.typeName().replace("org.hyplan.", "");
            assertThat(doc("api.md"))
                    .contains("| `" + name + "` | `" + type.topic().kafkaName() + "`");
            assertThat(doc("asyncapi.yaml")).contains(type.typeName(), "/" + name + ".json");
        }
        for (Topic topic : Topic.values()) {
            assertThat(doc("api.md")).contains("| `" + topic.kafkaName() + "` | " + topic.partitions() + " |");
            assertThat(doc("asyncapi.yaml")).contains("address: " + topic.kafkaName());
        }
    }

    private static String doc(String name) throws IOException {
        return Files.readString(Program.ROOT.resolve("docs").resolve(name));
    }
}
