package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs and scripts that were written for an earlier release still work. */
class FrozenInterfacesTest {
    @ParameterizedTest
    @MethodSource("org.hyplan.system.Release#all")
    void theLibraryKeepsItsApi(Release release, @TempDir Path scratch) throws IOException {
        assertThat(JavaApi.breaks(release.apiJar(), scratch)).isEmpty();
    }

    /** Two numbers that change places keep the constructor's signature, which is all that japicmp sees. */
    @Test
    void recordsKeepTheOrderOfTheirComponents() throws Exception {
        List<String[]> records = new Release("0.1.0")
                .read("java-api.txt")
                .lines()
                .map(line -> line.split(": has the components ", 2))
                .filter(parts -> parts.length == 2)
                .toList();
        assertThat(records).hasSize(96);
        for (String[] listed : records) {
            assertThat(Stream.of(Class.forName("org.hyplan." + listed[0]).getRecordComponents())
                            .map(RecordComponent::getName)
                            .toList())
                    .hasToString(listed[1]);
        }
    }

    @ParameterizedTest
    @MethodSource("org.hyplan.system.Release#all")
    void theCommandsKeepTheirOptions(Release release) throws Exception {
        assertKept(release, Release.COMMANDS, Commands.facts());
    }

    private static void assertKept(Release release, String file, Set<String> now) throws Exception {
        Release.assertNoneLost(release.file(file), release.read(file).lines().toList(), now);
    }
}
