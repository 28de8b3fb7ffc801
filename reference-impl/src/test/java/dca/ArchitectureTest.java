package dca;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import dca.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dca");
  private static final String[] LAYERS =
      Stream.of(
              "time",
              "network",
              "demand",
              "plan",
              "heuristic",
              "bounds",
              "pattern",
              "search",
              "distributed",
              "mip",
              "covering",
              "formulation",
              "exact",
              "locality",
              "method",
              "simulation",
              "io",
              "audit")
          .map(name -> "dca." + name + "..")
          .toArray(String[]::new);

  @Test
  void eachPackageDependsOnlyOnThoseBeforeIt() {
    classes().should().resideInAnyPackage(LAYERS).check(LIBRARY);
    for (int layer = 0; layer + 1 < LAYERS.length; layer++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS[layer])
          // A forwarder stays where its type was, and points to where it is.
          .and()
          .areNotAnnotatedWith(Deprecated.class)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(LAYERS, layer + 1, LAYERS.length))
          .check(LIBRARY);
    }
  }

  @Test
  void onlyTheAdaptersTouchNativeLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dca.mip.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun.jna..", "com.gurobi..", "com.google.ortools..")
        .check(LIBRARY);
  }

  /** A budget that is worked out from the threshold would be wrong for a model with noise. */
  @Test
  void theCheckersTakeBudgetsFromTheRadioModel() {
    noClasses()
        .that()
        .resideInAPackage("dca.plan..")
        .should()
        .callMethod(Network.class, "threshold")
        .check(LIBRARY);
  }

  @Test
  void theLibraryPrintsNothing() {
    GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
  }

  @Test
  void everyPublicTypeSaysWhetherItIsForUsers() {
    classes()
        .that()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .and()
        .resideOutsideOfPackage("..internal..")
        .should()
        .beAnnotatedWith(API.class)
        .check(LIBRARY);
  }

  @Test
  void theOverviewLinksExactlyTheStableTypes() throws IOException {
    List<String> linked =
        Pattern.compile("\\{@link (\\S+)}")
            .matcher(Files.readString(Path.of("src/main/javadoc/overview.html")))
            .results()
            .map(link -> link.group(1))
            .toList();
    assertThat(LIBRARY)
        .filteredOn(
            type ->
                type.tryGetAnnotationOfType(API.class).map(API::status).orElse(null)
                    == API.Status.STABLE)
        .map(JavaClass::getName)
        .containsExactlyInAnyOrderElementsOf(linked);
  }
}
