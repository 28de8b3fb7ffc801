package dca.suite;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SUITE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dca.suite");

  private static final String[] LAYERS =
      Stream.of(
              "common.inputs common.text common.statistics common.system common.page",
              "common.command jmh",
              "regressions.probe regressions.results regressions.targets regressions.history",
              "regressions.runner regressions.samecode regressions.pairing regressions.explain",
              "regressions.report regressions.cli",
              "backends.campaign backends.library backends.report backends.cli",
              "planning.report planning.cli",
              "reproduction.study reproduction.claims reproduction.report reproduction.cli",
              "methods.run methods.report methods.cli",
              "cli")
          .flatMap(line -> Arrays.stream(line.split(" ")))
          .map(name -> "dca.suite." + name)
          .toArray(String[]::new);

  @Test
  void theProbeNeedsOnlyTheJdkAndJmh() {
    String probe = "dca.suite.regressions.probe";
    classes()
        .that()
        .resideInAPackage(probe)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            probe, "java..", "com.sun.management", "org.openjdk.jmh..", "org.jspecify..", "")
        .check(SUITE);
  }

  @Test
  void eachPackageDependsOnlyOnThoseBeforeIt() {
    classes()
        .that()
        .resideOutsideOfPackage("..jmh_generated")
        .should()
        .resideInAnyPackage(LAYERS)
        .check(SUITE);
    for (int layer = 0; layer + 1 < LAYERS.length; layer++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS[layer])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(LAYERS, layer + 1, LAYERS.length))
          .check(SUITE);
    }
  }

  @Test
  void noCommandNeedsAnInternalPackageOfTheLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage("..cli", "..command", "..planning..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dca..internal..")
        .check(SUITE);
  }

  /** The diagram has one arrow for all the uses of {@code common} and of the library. */
  @Test
  void theDiagramHasExactlyTheArrowsBetweenTheParts() throws IOException {
    List<String> drawn =
        Pattern.compile("(\\w+) -->(?:\\|.*\\|)? (\\w+)")
            .matcher(Files.readString(Path.of("../docs/architecture.md")))
            .results()
            .map(arrow -> arrow.group(1) + " to " + arrow.group(2))
            .toList();
    Set<String> real =
        SUITE.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getName().matches("dca\\.suite\\.(?!common).*"))
            .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
            .map(ArchitectureTest::arrow)
            .collect(Collectors.toSet());
    assertThat(drawn).containsExactlyInAnyOrderElementsOf(real);
  }

  private static String arrow(Dependency use) {
    return part(use.getOriginClass()) + " to " + part(use.getTargetClass());
  }

  private static String part(JavaClass type) {
    return type.getName().split("\\.", -1)[2];
  }
}
