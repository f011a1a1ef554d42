package bco.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import bco.solver.Checkout;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of(
                      "kernel",
                      "problems",
                      "parallel",
                      "mpi",
                      "solver",
                      "study",
                      "report",
                      "api",
                      "cli")
                  .map(module -> Checkout.ROOT.resolve("java/" + module + "/target/classes"))
                  .toList());

  @ParameterizedTest
  @CsvSource({
    "kernel,   bco.kernel",
    "problems, bco.kernel org.agrona org.apache.commons.csv",
    "parallel, bco.kernel org.agrona org.HdrHistogram net.openhft",
    "mpi,      bco.kernel bco.parallel org.agrona mpi",
    "solver,   bco.kernel bco.parallel org.HdrHistogram com.fasterxml com.sun.management org.apache.commons.compress",
    "study,    bco.kernel bco.parallel bco.solver com.fasterxml org.tomlj",
    "report,   bco.kernel bco.parallel bco.solver bco.study org.agrona org.HdrHistogram org.hipparchus com.fasterxml com.samskivert org.apache.commons.csv org.jfree org.apache.batik javax.xml org.w3c.dom",
    "api,      bco.kernel bco.parallel bco.solver",
    "cli,      bco.kernel bco.parallel bco.solver bco.study bco.report org.HdrHistogram picocli"
  })
  void aModuleUsesOnlyWhatIsBelowIt(String module, String allowed) {
    String[] packages =
        Checkout.words(allowed, "bco." + module, "java", "org.jspecify").stream()
            .map(name -> name + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("bco." + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("bco.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void problemsDoNotKnowEachOther() {
    slices()
        .matching("bco.problems.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            alwaysTrue(), resideInAnyPackage("bco.problems.input", "bco.problems.places"))
        .check(PRODUCT);
  }

  @Test
  void problemsAndThePublicApiNeedNothingInternalOfTheKernel() {
    noClasses()
        .that()
        .resideInAnyPackage("bco.problems..", "bco.kernel", "bco.kernel.problem")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("bco.kernel.colony..")
        .check(PRODUCT);
  }

  @Test
  void checkersShareNoCodeWithSolvers() {
    noClasses()
        .that()
        .haveSimpleNameEndingWith("Checker")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("bco.problems..")
        .check(PRODUCT);
  }
}
