package org.hyplan.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.hyplan.geo.RoundTrips;
import org.hyplan.geo.Router;
import org.junit.jupiter.api.Test;

/** The rules of docs/contributing.md. They live here because this module sees all the others. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.hyplan");
    private static final String[] CORE = {
        "org.hyplan.input..", "org.hyplan.geo..", "org.hyplan.scenario..", "org.hyplan.plan..", "org.hyplan.planner.."
    };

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
                .definedBy("org.hyplan.plan..")
                .layer("planner")
                .definedBy("org.hyplan.planner..")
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
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Router.class, RoundTrips.class)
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
