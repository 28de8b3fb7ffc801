package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The recipes in solvers/, on stand-ins that print what a solver would. */
@EnabledOnOs(OS.LINUX)
class RecipesTest {
  @TempDir Path folder;

  private void program(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /**
   * Few machines have a locale with a decimal comma, under which mawk reads 1.2e+01 as 1. So awk is
   * replaced by one that fails in any locale but C.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gurobi_cl | gurobi_cl | echo 'Best objective 1.2e+01, best bound 1.200000000000e+01, gap 0.0%' | =bound= 12
          gurobi_cl | gurobi_cl | echo 'Best objective -, best bound -, gap -' | nothing
          gurobi_cl | gurobi_cl | echo 'Error 10001: Out of memory' | failure
          cplex | cplex | echo 'CPLEX Error  1016: Community Edition. Problem size limits exceeded.' | =toolarge=
          cplex | cplex | echo 'CPLEX Error  1001: Out of memory.' | failure
          cplex | cplex | echo 'MIP - Error termination, no integer solution.' | failure
          cplex | cplex | echo 'MIP - Time limit exceeded, no integer solution.'; echo 'CPLEX Error  1217: No solution exists.' | nothing
          cplex | cplex | echo 'MIP - Integer optimal solution:  Objective =  1.2e+01' | =bound= 1.2e+01
          cbc | cbc | echo 'Total time (CPU seconds): 0.2 (Wallclock seconds): 0.25'; echo 'Optimal - objective value 12.0' >out.raw | =bound= 12.0
          cbc | cbc | echo 'Lower bound: 3.5'; echo 'Optimal (within gap tolerance) - objective value 12.0' >out.raw | =bound= 3.5
          cbc | cbc | echo 'Stopped on time (no integer solution - continuous used) - objective value 1' >out.raw | nothing
          cbc | cbc | echo 'Stopped on difficulties - objective value 1' >out.raw | failure
          cbc | cbc | printf 'Stopped on iterations - objective value 0.5\\n 0 used_1 0.5 1\\n' >out.raw | nothing
          gurobi_cl | gurobi_cl | echo 'Error 10010: Model too large for size-limited license'; exit 1 | =toolarge=
          highs | highs | echo '  Status  Time limit reached'; echo '  Dual bound  -inf'; exit 1 | nothing
          highs | highs | echo '  Status  Infeasible'; echo '  Dual bound  inf' | =infeas=
          highs | highs | echo 'Error loading file'; exit 255 | failure
          scip | scip | echo 'SCIP Status : solving was interrupted [time limit reached]'; echo 'Dual Bound : -1.0e+20'; echo 'no solution available' >out.raw | nothing
          scip | scip | echo 'error reading file' | failure
          glpk | glpsol | echo 'TIME LIMIT EXCEEDED; SEARCH TERMINATED'; echo 's mip 1 1 u 0' >out.raw | nothing
          glpk | glpsol | echo 'glp_intopt: cannot solve LP relaxation'; echo 's mip 1 1 u 0' >out.raw | failure
          lp_solve | lp_solve | echo 'Value of objective function: 12.00' | =bound= 12.00
          """)
  void aRecipeTellsABoundATimeOutAndAnErrorApartInAnyLocale(
      String recipe, String solver, String behaviour, String expected) throws IOException {
    program(solver, behaviour);
    program("awk", "[ \"$LC_ALL\" = C ] && PATH=${PATH#*:} exec awk \"$@\"");
    Files.writeString(folder.resolve("model.mps"), "");
    String script = Path.of("../solvers/" + recipe + ".sh").toAbsolutePath().toString();
    String path = "PATH=" + folder + ":" + System.getenv("PATH");
    Processes.Exit exit =
        Processes.run(
            folder,
            List.of(
                "env", path, "LC_ALL=de_DE.UTF-8", script, "model.mps", "out", "0.5", "1", "0"));
    assertThat(exit.exitCode() != 0).as(exit.output()).isEqualTo(expected.equals("failure"));
    if (expected.equals("nothing")) {
      assertThat(folder.resolve("out")).isEmptyFile();
    } else if (!expected.equals("failure")) {
      assertThat(Files.readAllLines(folder.resolve("out"))).contains(expected);
    }
  }
}
