package org.hyplan.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hyplan.geo.RoundTrips;
import org.hyplan.geo.Router;
import org.hyplan.planner.Planner;
import org.hyplan.scenario.file.LinkTableReader;
import org.hyplan.scenario.file.ScenarioReader;
import org.hyplan.scenario.file.ScenarioWriter;
import org.junit.jupiter.api.Test;

/** The rules of docs/contributing.md. They live here because this module sees all the others. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.hyplan");
    private static final String[] CORE = {
        "org.hyplan.input..",
        "org.hyplan.geo..",
        "org.hyplan.scenario..",
        "org.hyplan.plan..",
        "org.hyplan.component..",
        "org.hyplan.compiler..",
        "org.hyplan.planner..",
        "org.hyplan.analysis..",
        "org.hyplan.api.."
    };

    /** Release 0.1.0 froze these beside the types that the packages behind them use. */
    private static final Set<Class<?>> ENTRY_POINTS =
            Set.of(Planner.class, ScenarioReader.class, ScenarioWriter.class, LinkTableReader.class);

    @Test
    void dependenciesRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("input")
                .definedBy("org.hyplan.input..")
                .layer("geo")
                .definedBy("org.hyplan.geo..")
                .layer("scenario")
                .definedBy("org.hyplan.scenario..")
                .layer("plan")
                .definedBy("org.hyplan.plan..", "org.hyplan.component..", "org.hyplan.compiler..")
                .layer("planner")
                .definedBy("org.hyplan.planner..", "org.hyplan.analysis..", "org.hyplan.api..")
                .layer("cli")
                .definedBy("org.hyplan.cli..")
                .whereLayer("input")
                .mayNotAccessAnyLayer()
                .whereLayer("geo")
                .mayOnlyAccessLayers("input")
                .whereLayer("scenario")
                .mayOnlyAccessLayers("input", "geo")
                .whereLayer("plan")
                .mayOnlyAccessLayers("input", "geo", "scenario")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String topLevel = type.getName().split("\\$", 2)[0];
                        // The frozen Plan and CostTracing name each other's packages.
                        return SliceIdentifier.of(
                                ENTRY_POINTS.stream()
                                                .anyMatch(
                                                        entry -> entry.getName().equals(topLevel))
                                        ? topLevel
                                        : type.getPackageName().replace("plan.cost", "plan"));
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void everyPackageOfTheCoreSaysWhatItIsFor() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", "core"))) {
            assertThat(files.filter(file -> file.toString().matches(".*src.main.java.*\\.java"))
                            .map(file -> file.resolveSibling("package-info.java")))
                    .isNotEmpty()
                    .allMatch(Files::exists);
        }
    }

    @Test
    void theCommandsSolveThroughTheApi() {
        noClasses()
                .that()
                .resideInAPackage("org.hyplan.cli..")
                .should()
                .callMethod(Planner.class, "solve", Consumer.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ScenarioReader.class)
                .check(PRODUCT);
    }

    @Test
    void theCoreKnowsNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "org.apache.kafka..",
                        "jakarta.persistence..",
                        "org.hibernate..",
                        "picocli..")
                .check(PRODUCT);
    }

    @Test
    void onlyThePlannerKnowsTheSolvers() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.hyplan.planner..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google.ortools..", "com.sun.jna..")
                .check(PRODUCT);
    }

    @Test
    void thePlannersSubPackagesAreItsOwn() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.hyplan.planner..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.hyplan.planner.*..")
                .check(PRODUCT);
    }

    @Test
    void theVerifierSharesNeitherModelNorRouterWithThePlanner() {
        noClasses()
                .that()
                .resideInAPackage("org.hyplan.plan.verify..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.hyplan.planner..")
                // A drive is only a distance and a time, which the verifier finds by itself.
                .orShould()
                .dependOnClassesThat(JavaClass.Predicates.belongToAnyOf(Router.class, RoundTrips.class)
                        .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(RoundTrips.Drive.class))))
                .check(PRODUCT);
    }

    @Test
    void packagesAreNamedForTheDomain() {
        classes()
                .should()
                .resideOutsideOfPackages("..util..", "..utils..", "..common..", "..impl..", "..manager..")
                .check(PRODUCT);
    }
}
