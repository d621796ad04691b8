package org.hyplan.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules between the services. Those of the core are in the command line's module. */
class ServiceArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.hyplan");
    private static final Map<String, String> SCHEMAS = Map.of(
            "network-builder", "network_builder", "optimizer-service", "optimizer", "results-service", "results");

    @Test
    void nothingImportsAService() {
        for (String service :
                List.of("org.hyplan.networkbuilder..", "org.hyplan.optimizer..", "org.hyplan.results..")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(service)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(service)
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheOptimizerSolves() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.hyplan.api..",
                        "org.hyplan.analysis..",
                        "org.hyplan.planner..",
                        "org.hyplan.optimizer..",
                        "org.hyplan.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hyplan.api..", "org.hyplan.analysis..", "org.hyplan.planner..")
                .check(PRODUCT);
    }

    @Test
    void theContractsAndTheCommandLineKnowNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage("org.hyplan.events..", "org.hyplan.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..", "org.apache.kafka..", "jakarta.persistence..", "org.hyplan.service..")
                .check(PRODUCT);
    }

    @Test
    void noServiceNamesAnothersTables() throws IOException {
        for (Map.Entry<String, String> service : SCHEMAS.entrySet()) {
            String others = SCHEMAS.values().stream()
                    .filter(schema -> !schema.equals(service.getValue()))
                    .collect(Collectors.joining("|"));
            Map<String, byte[]> sources =
                    Api.read(Program.ROOT.resolve(service.getKey() + "/src/main"), ".*\\.(java|sql)");
            assertThat(sources)
                    .isNotEmpty()
                    .allSatisfy((name, bytes) -> assertThat(new String(bytes, UTF_8))
                            .doesNotContainPattern(
                                    "(from|into|update|join|table) (" + others + ")\\.|\"(" + others + ")\""));
        }
    }
}
