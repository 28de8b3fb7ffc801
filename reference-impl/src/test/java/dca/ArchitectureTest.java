package dca;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import dca.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
              "mip",
              "paper",
              "formulation",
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
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(LAYERS, layer + 1, LAYERS.length))
          .check(LIBRARY);
    }
  }

  @Test
  void thePaperNeedsOnlyTheProblemAndTheSolverNeutralModel() {
    classes()
        .that()
        .resideInAPackage("dca.paper")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dca.paper",
            "dca.time",
            "dca.network..",
            "dca.demand",
            "dca.plan",
            "dca.mip",
            "java..",
            "org.jspecify..",
            "")
        .check(LIBRARY);
  }

  @Test
  void noPartOfAMethodCallsBackIntoThePlannerOrAnotherPart() {
    noClasses()
        .that()
        .resideInAPackage("dca.method.*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dca.method")
        .check(LIBRARY);
    slices().matching("dca.method.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  void theSpatialIndexesKnowNoNetwork() {
    noClasses()
        .that()
        .resideInAPackage("dca.network.internal")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Network.class)
        .check(LIBRARY);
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

  /** The checkers and the audit, with their nested classes. */
  private static final String CHECKERS =
      "dca\\.(audit\\..*|plan\\.(PlanChecker|InterferenceTree|StationTree|CertificateChecker|SharingSets|ExhaustiveCover|ExhaustiveAssignment|KernelProof|Tolerance)\\b.*)";

  /**
   * All that they may call in the rest of the library: what states the problem, what a file states,
   * the clock, and what writes a program out. None of it works anything out for a method.
   */
  private static final String STATEMENTS =
      String.join(
          "|",
          "Network\\.(size|gain|exactBudget|placement|graph|threshold|withThreshold|ofGains)",
          "Placement\\.\\w+",
          "Graph\\.neighbours",
          "Stations\\.(coordinate|power|exponent|reach|beam|receivers)",
          "Beam\\.(azimuth|width)",
          "Lattice\\.(across|down)",
          "Demand\\.(size|at|of|uniform)",
          "Instance\\.(network|steps|map)",
          "CellMap\\.names",
          "Plan\\.(size|channelsOf)",
          "Certificate\\.(<init>|weights|cap|weightedDemand|kernel)",
          "SearchProof\\.(bound|weightings|patternsLeft|cells)",
          "(PlanFile|Step|Proof|FixedSpectrum|Deadline|InvalidPlanException)\\.[\\w<>]+",
          "(Model|Sum|Row|Variable|ModelFile|AtomicFile|Words)\\.\\w+");

  @Test
  void theCheckersShareNoLogicWithTheMethods() {
    List<String> used =
        LIBRARY.stream()
            .filter(type -> type.getName().matches(CHECKERS))
            .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
            .filter(use -> use.getTargetOwner().getName().startsWith("dca."))
            .filter(use -> !use.getTargetOwner().getName().matches(CHECKERS))
            .map(use -> use.getTargetOwner().getSimpleName() + "." + use.getName())
            .distinct()
            .toList();
    assertThat(used).contains("Network.gain").allMatch(name -> name.matches(STATEMENTS));
  }

  /** A method may ask whether its plan is valid, and takes nothing else from a checker. */
  @Test
  void noMethodBorrowsFromTheCheckers() {
    noClasses()
        .that()
        .haveNameNotMatching(CHECKERS)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("(?!dca\\.plan\\.PlanChecker)" + CHECKERS)
        .check(LIBRARY);
  }

  @Test
  void theLibraryPrintsNothing() {
    GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
  }
}
