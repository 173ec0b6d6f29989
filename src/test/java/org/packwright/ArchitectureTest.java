package org.packwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.packwright.core.Algorithm;
import org.packwright.problem.ChocoMethod;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.packwright");

  @Test
  void importsRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("front")
        .definedBy("org.packwright", "org.packwright.cli..")
        .layer("jobs")
        .definedBy(
            "org.packwright.report..",
            "org.packwright.io..",
            "org.packwright.check..",
            "org.packwright.reduction..")
        .layer("problem")
        .definedBy("org.packwright.problem..")
        .layer("tools")
        .definedBy("org.packwright.linear..", "org.packwright.graph..")
        .layer("core")
        .definedBy("org.packwright.core..")
        .whereLayer("front")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("jobs")
        .mayOnlyBeAccessedByLayers("front")
        .whereLayer("problem")
        .mayOnlyBeAccessedByLayers("front", "jobs")
        .whereLayer("tools")
        .mayOnlyBeAccessedByLayers("front", "jobs", "problem")
        .check(CLASSES);
    slices().matching("org.packwright.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreKnowsNoSolverAndNoJson() {
    noClasses()
        .that()
        .resideInAPackage("org.packwright.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google..", "org.chocosolver..", "com.fasterxml..", "org.jgrapht..")
        .check(CLASSES);
  }

  @Test
  void nativeAlgorithmsUseNoModel() {
    noClasses()
        .that()
        .areAssignableTo(Algorithm.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google..", "org.chocosolver..", "org.packwright.linear..")
        .check(CLASSES);
  }

  @Test
  void modelsAndVerifiersUseNoAlgorithm() {
    noClasses()
        .that()
        .haveNameMatching(".*(Formulation|Choco|Verifier)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Algorithm.class)
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Condensation|Dag|Candidates|StrongComponents)")
        .check(CLASSES);
  }

  @Test
  void verifiersUseNoModel() {
    noClasses()
        .that()
        .haveSimpleNameEndingWith("Verifier")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.chocosolver..", "org.packwright.linear..")
        .check(CLASSES);
  }

  @Test
  void theTwoModelsAreWrittenApart() {
    noClasses()
        .that()
        .areAssignableTo(ChocoMethod.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.packwright.linear..")
        .check(CLASSES);
  }
}
