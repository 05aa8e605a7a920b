package dev.vitrine.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the backend, the element and the page to docs/architecture.md. */
class ModulesTest {
  private static final JavaClasses BROWSER_SIDE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.vitrine.webgl2", "dev.vitrine.web", "dev.vitrine.page");

  @Test
  void theBackendUsesOnlyGpuAndTheBasePackages() {
    classes()
        .that()
        .resideInAPackage("dev.vitrine.webgl2..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.vitrine.[webgl2|gpu|bytes|async|problem]..",
            "java..",
            "org.teavm..",
            "org.jspecify..")
        .check(BROWSER_SIDE);
  }

  @Test
  void thePageUsesNothingOfTheEngine() {
    classes()
        .that()
        .resideInAPackage("dev.vitrine.page..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.vitrine.page..", "java..", "org.teavm..", "org.jspecify..")
        .check(BROWSER_SIDE);
  }

  @Test
  void theEngineUsesNothingOfThePage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.vitrine.page..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.vitrine.page..")
        .check(BROWSER_SIDE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.vitrine.(**)").should().beFreeOfCycles().check(BROWSER_SIDE);
  }
}
