package org.hyplan.system;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs and scripts that were written for an earlier release still work. */
class FrozenInterfacesTest {
    @ParameterizedTest
    @MethodSource("org.hyplan.system.Release#all")
    void theLibraryKeepsItsApi(Release release) throws Exception {
        assertKept(release, Release.JAVA_API, JavaApi.facts());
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
