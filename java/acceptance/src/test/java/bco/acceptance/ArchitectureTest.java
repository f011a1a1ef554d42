package bco.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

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
              Stream.of("kernel", "problems", "parallel", "mpi", "study", "report", "api", "cli")
                  .map(module -> Product.ROOT.resolve("java/" + module + "/target/classes"))
                  .toList());

  @ParameterizedTest
  @CsvSource({
    "kernel,   org.agrona",
    "problems, bco.kernel org.agrona org.apache.commons.csv",
    "parallel, bco.kernel org.agrona org.HdrHistogram net.openhft",
    "mpi,      bco.kernel bco.parallel org.agrona mpi",
    "study,    bco.kernel bco.parallel org.HdrHistogram com.fasterxml org.tomlj com.sun.management org.apache.commons.compress",
    "report,   bco.kernel bco.parallel bco.study org.agrona org.HdrHistogram org.hipparchus com.fasterxml com.samskivert org.apache.commons.csv org.jfree org.apache.batik javax.xml org.w3c.dom",
    "api,      bco.kernel bco.parallel bco.study",
    "cli,      bco.kernel bco.parallel bco.study bco.report org.HdrHistogram picocli"
  })
  void aModuleUsesOnlyWhatIsBelowIt(String module, String allowed) {
    String[] packages =
        Product.words(allowed, "bco." + module, "java", "org.jspecify").stream()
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
  void problemsDoNotKnowEachOther() {
    slices().matching("bco.problems.(*)..").should().notDependOnEachOther().check(PRODUCT);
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
