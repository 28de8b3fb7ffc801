package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dca.formulation.Formulation;
import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outside solvers, each a small shell script that runs under a real worker. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class OutsideSolverTest {
  private static final Problem ROW = Campaigns.ROW;

  private static final Job JOB = new Job("row", Formulation.PRINTED, "mine", 0);
  private static final String BEST =
      "used_1 1\\nused_2 1\\nholds_1_1 1\\nholds_3_1 1\\nholds_2_2 1\\n";

  @TempDir Path root;

  private static Solve judged(Outcome outcome) {
    return new Solve(JOB, "", "", new BestKnown(2, 2, Double.NaN), outcome.checked(ROW));
  }

  private String script(String text) throws IOException {
    Path script = Files.writeString(root.resolve("my solver.sh"), text);
    return "sh '" + script + "' {solution} '" + root.resolve("pid") + "'";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          printf '=obj= 2\\nBEST' >"$1"                    | FEASIBLE     | false | false
          printf '=bound= 1.5\\nBEST' >"$1"                | OPTIMAL      | true  | false
          printf '=obj= 1\\n=bound= 1\\nBEST' >"$1"        | INVALID_PLAN | false | true
          printf '=bound= -inf\\nBEST' >"$1"               | FEASIBLE     | false | false
          echo =bound= inf >"$1"                           | INFEASIBLE   | false | true
          printf '=bound= 3\\nBEST' >"$1"                  | OPTIMAL      | false | true
          printf 'used_1 1\\nholds_1_1 1\\n' >"$1"         | INVALID_PLAN | false | true
          printf 'BEST' >"$1"; sed -i /used_2/d "$1"       | FEASIBLE     | false | true
          echo =infeas= >"$1"                              | INFEASIBLE   | false | true
          echo =toolarge= >"$1"                            | TOO_LARGE    | false | false
          printf '=version= 1 b\\nBEST' >"$1"              | FEASIBLE     | false | false
          : >"$1"                                          | NO_SOLUTION  | false | false
          """)
  void anAnswerCountsOnlyAsFarAsItHolds(
      String text, Outcome.Status status, boolean solved, boolean wrong) throws IOException {
    Worker.Terms terms = Campaigns.terms(script(text.replace("BEST", BEST)), 60);
    Solve solve = judged(Worker.attempt(ROW, Formulation.PRINTED, 0, terms, root).outcome());
    assertThat(solve.outcome().status()).isEqualTo(status);
    assertThat(solve.solved(Double.POSITIVE_INFINITY)).isEqualTo(solved);
    assertThat(solve.wrongness().isPresent()).isEqualTo(wrong);
  }

  /** Each first starts a process that outlives its parent, and so is nobody's descendant. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exec sleep 600             | 8   | hung
          kill -SEGV $$              | 120 | crashed with exit code 139
          true                       | 120 | wrote no solution file
          echo x_9 1 >"$1"           | 120 | its solution names 'x_9'
          echo used_1 many >"$1"     | 120 | line 1 of its solution
          """)
  void aSolverThatMisbehavesIsOneFailureAndLeavesNoProcess(
      String text, double hardSeconds, String note) throws IOException {
    List<ProcessHandle> before = ProcessHandle.current().descendants().toList();
    try (WorkerPool pool =
        Campaigns.pool(
            script("(env -i sleep 600 & echo $! >\"$2\")\n" + text), 60, hardSeconds, 4000)) {
      Solve solve = judged(Campaigns.solve(pool, ROW));
      assertThat(solve.failed()).isTrue();
      assertThat(solve.outcome().note()).startsWith(note);
      // On a very slow machine the hard deadline comes before the script has begun.
      assumeTrue(Files.exists(root.resolve("pid")));
      assertThat(ProcessHandle.of(Long.parseLong(Files.readString(root.resolve("pid")).strip())))
          .isEmpty();
    }
    assertThat(ProcessHandle.current().descendants()).isSubsetOf(before);
  }

  @Test
  void anEarlierAnswerIsNotTakenForTheNext() throws IOException {
    try (WorkerPool pool =
        Campaigns.pool(script("[ -e \"$2\" ] || touch \"$1\" \"$2\""), 60, 120, 4000)) {
      assertThat(Campaigns.solve(pool, ROW).status()).isEqualTo(Outcome.Status.NO_SOLUTION);
      assertThat(Campaigns.solve(pool, ROW).note()).isEqualTo("wrote no solution file");
    }
  }

  private Worker.Answer recipe(String name, String program, String before, Problem problem)
      throws IOException {
    assumeTrue(
        Processes.run(root, List.of("which", program)).exitCode() == 0,
        program + " is not installed");
    // A solver's log would go into the pipe on which this JVM reports to Maven.
    String command =
        "sh -c '\"$@\" >/dev/null' sh "
            + before
            + "../solvers/"
            + name
            + ".sh {model} {solution} {seconds} {threads} {seed}";
    Path scratch = Files.createDirectory(root.resolve("with space; $(and) 'quotes'"));
    return Worker.attempt(problem, Formulation.PRINTED, 0, Campaigns.terms(command, 60), scratch);
  }

  @ParameterizedTest
  @CsvSource({"glpk,glpsol", "cbc,cbc", "lp_solve,lp_solve", "highs,highs", "scip,scip"})
  void eachRecipeProvesTheOptimumAndStatesItsVersion(String name, String program)
      throws IOException {
    Worker.Answer answer = recipe(name, program, "", ROW);
    assertThat(judged(answer.outcome()).solved(Double.POSITIVE_INFINITY)).isTrue();
    assertThat(answer.outcome().channels()).isEqualTo(2);
    assertThat(answer.version()).matches("\\d+(\\.\\d+)+");
  }

  @Test
  void cbcStoppedInItsFirstLpHasNoPlanAndNoBound() throws IOException {
    Path cbc =
        Files.writeString(
            root.resolve("cbc"),
            "#!/bin/sh\n"
                + "model=$1; shift\n"
                + "PATH=${PATH#*:} exec cbc \"$model\" -maxIterations 5 \"$@\"\n");
    assertThat(cbc.toFile().setExecutable(true)).isTrue();
    Outcome outcome =
        recipe(
                "cbc",
                "cbc",
                "env 'PATH=" + root + ":" + System.getenv("PATH") + "' ",
                Campaigns.SMALL)
            .outcome();
    assertThat(outcome.status()).isEqualTo(Outcome.Status.NO_SOLUTION);
    assertThat(outcome.wholeBound()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mine                       | takes NAME=COMMAND
          ../up=true                 | takes up to 40 letters
          HiGHS=true                 | one of our back ends
          mine=no-such-program-here  | no program that can be run
          mine=true {modle}          | unknown placeholder {modle}
          mine=true 'open            | quote that is not closed
          """)
  void aFaultyDefinitionIsRefused(String text, String cause) {
    assertThatThrownBy(() -> Entrant.Outside.parse(text).version())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }
}
