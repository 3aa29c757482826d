package org.idae.internal.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.idae.api.elliptic.EllipticBackend;
import org.junit.jupiter.api.Test;

/** Dependencies point one way: frontends → workbench → io → studies → api ← backends, models. */
class LayeringTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.idae");

  @Test
  void eachLayerIsUsedOnlyFromAbove() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("cli")
        .definedBy("org.idae.internal.cli..")
        .layer("gui")
        .definedBy("org.idae.internal.gui..")
        .layer("workbench")
        .definedBy("org.idae.internal.workbench..")
        .layer("io")
        .definedBy("org.idae.internal.io..")
        .layer("figures")
        .definedBy("org.idae.internal.figures..")
        .layer("studies")
        .definedBy("org.idae.internal.studies..")
        .layer("api")
        .definedBy("org.idae.api..", "org.idae.internal.api..")
        .layer("double")
        .definedBy("org.idae.internal.doubles..")
        .layer("mpfr")
        .definedBy("org.idae.internal.mpfr..")
        .layer("models")
        .definedBy("org.idae.internal.models..")
        .layer("testkit")
        .definedBy("org.idae.testkit..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("gui")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("workbench")
        .mayOnlyBeAccessedByLayers("cli", "gui")
        .whereLayer("io")
        .mayOnlyBeAccessedByLayers("workbench", "cli", "gui")
        .whereLayer("figures")
        .mayOnlyBeAccessedByLayers("workbench", "cli", "gui")
        .whereLayer("figures")
        .mayOnlyAccessLayers("api")
        .whereLayer("studies")
        .mayOnlyBeAccessedByLayers("io", "workbench", "cli", "gui")
        .whereLayer("double")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("mpfr")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("models")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("testkit")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void theApiAndTheBackendsNeedOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(
            "org.idae.api..",
            "org.idae.internal.api..",
            "org.idae.internal.doubles..",
            "org.idae.internal.mpfr..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.idae..", "java..", "org.jspecify..", "")
        .check(PRODUCT);
  }

  @Test
  void noTwoTopLevelClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("Main") && !name.equals("package-info")))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void noModelAsksWhichBackendItHas() {
    noClasses()
        .that()
        .resideInAPackage("org.idae.internal.models..")
        .should()
        .callMethod(EllipticBackend.class, "id")
        .check(PRODUCT);
  }

  @Test
  void onlyTheDesktopProgramUsesSwing() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.idae.internal.gui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javax.swing..")
        .check(PRODUCT);
  }
}
