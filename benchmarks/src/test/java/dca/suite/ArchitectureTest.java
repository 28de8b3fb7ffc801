package dca.suite;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void theProbeNeedsOnlyTheJdkAndJmh() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dca.suite.probe",
            "java..",
            "com.sun.management",
            "org.openjdk.jmh..",
            "org.jspecify..",
            "")
        .check(new ClassFileImporter().importPackages("dca.suite.probe"));
  }

  @Test
  void eachPackageDependsOnlyOnThoseBeforeIt() {
    JavaClasses suite =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dca.suite");
    String[] layers =
        Stream.of(
                "text",
                "statistics",
                "system",
                "inputs",
                "jmh",
                "probe",
                "regression",
                "history",
                "runner",
                "samecode",
                "pairing",
                "explain",
                "study",
                "claims",
                "campaign",
                "library",
                "report",
                "cli")
            .map(name -> "dca.suite." + name + "..")
            .toArray(String[]::new);
    classes().should().resideInAnyPackage(layers).check(suite);
    for (int layer = 0; layer + 1 < layers.length; layer++) {
      noClasses()
          .that()
          .resideInAPackage(layers[layer])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(layers, layer + 1, layers.length))
          .check(suite);
    }
  }
}
