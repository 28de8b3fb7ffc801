package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.network.Network;
import dca.network.Radio;
import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outside solvers, each a small shell script that runs under a real worker. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class OutsideSolverTest {
  /** Three cells in a row, of which the outer two can share a channel. */
  private static final Problem ROW =
      new Problem("row", Network.squareGrid(1, 3, Radio.PAPER), Demand.of(1, 1, 1));

  private static final Job JOB = new Job("row", Formulation.PRINTED, "mine", 0);
  private static final String BEST =
      "used_1 1\\nused_2 1\\nholds_1_1 1\\nholds_3_1 1\\nholds_2_2 1\\n";

  @TempDir Path root;

  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      Worker.run(
          ROW,
          JOB,
          Entrant.Outside.parse("mine=" + arguments[0]),
          new Worker.Terms(60, 1, false),
          Path.of(arguments[1]));
    }
  }

  private Solve run(String command, double hardSeconds) throws IOException {
    ChildSolver solver =
        new ChildSolver(
            (job, scratch) ->
                Processes.java(
                    Processes.classPath(),
                    Worker.jvmOptions(scratch, 256),
                    Child.class.getName(),
                    List.of(command, scratch.toString())),
            hardSeconds,
            4000);
    return judged(
        solver.solve(JOB, Files.createDirectory(root.resolve("with space; $(and) 'quotes'"))));
  }

  private static Solve judged(Outcome outcome) {
    return new Solve(JOB, "", "", new BestKnown(2, 2), outcome.checked(ROW));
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
          : >"$1"                                          | NO_SOLUTION  | false | false
          """)
  void anAnswerCountsOnlyAsFarAsItHolds(
      String text, Outcome.Status status, boolean solved, boolean wrong) throws IOException {
    Entrant entrant = Entrant.Outside.parse("mine=" + script(text.replace("BEST", BEST)));
    Solve solve = judged(Worker.attempt(ROW, JOB, entrant, new Worker.Terms(60, 1, false), root));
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
    Solve solve = run(script("(sleep 600 & echo $! >\"$2\")\n" + text), hardSeconds);
    assertThat(solve.failed()).isTrue();
    assertThat(solve.outcome().note()).startsWith(note);
    assertThat(ProcessHandle.current().descendants()).isEmpty();
    // On a very slow machine the hard deadline comes before the script has begun.
    assumeTrue(Files.exists(root.resolve("pid")));
    long orphan = Long.parseLong(Files.readString(root.resolve("pid")).strip());
    assertThat(ProcessHandle.of(orphan).flatMap(process -> process.info().command())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"glpk,glpsol", "cbc,cbc", "lp_solve,lp_solve"})
  void eachRecipeProvesTheOptimum(String recipe, String program) throws IOException {
    assumeTrue(
        Processes.run(root, List.of("which", program)).exitCode() == 0,
        program + " is not installed");
    Solve solve =
        run("../solvers/" + recipe + ".sh {model} {solution} {seconds} {threads} {seed}", 120);
    assertThat(solve.solved(Double.POSITIVE_INFINITY)).isTrue();
    assertThat(solve.outcome().channels()).isEqualTo(2);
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
