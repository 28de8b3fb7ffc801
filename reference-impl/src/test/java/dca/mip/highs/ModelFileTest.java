package dca.mip.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dca.Fixtures;
import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.io.AtomicFile;
import dca.io.ModelFile;
import dca.network.Network;
import dca.network.Radio;
import dca.time.Deadline;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's readers must find our optimum in the files we export. */
class ModelFileTest {
  private static final Network NETWORK = Network.squareGrid(2, 4, Radio.PAPER);
  private static final Demand DEMAND = Demand.of(1, 1, 2, 0, 1, 0, 1, 2);

  @TempDir Path folder;

  static Stream<Arguments> files() {
    return Arrays.stream(Formulation.values())
        .flatMap(
            formulation ->
                Arrays.stream(ModelFile.values()).map(format -> Arguments.of(formulation, format)));
  }

  private Path export(Formulation formulation, ModelFile format) {
    Path file = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
    AtomicFile.write(file, out -> format.write(formulation.build(NETWORK, DEMAND, 7).model(), out));
    return file;
  }

  @ParameterizedTest
  @MethodSource("files")
  void highsReadsItAndReachesTheOptimum(Formulation formulation, ModelFile format) {
    try (HighsSession session = new HighsSession(1)) {
      assertThat(HighsSession.API.readModel(session.handle, export(formulation, format).toString()))
          .isZero();
      assertThat(session.run(Deadline.never())).isEqualTo(HighsApi.MODEL_OPTIMAL);
      assertThat(HighsSession.API.getObjectiveValue(session.handle))
          .isCloseTo(Fixtures.bruteForce(NETWORK, DEMAND), within(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void cbcReadsItAndReachesTheOptimum(Formulation formulation, ModelFile format)
      throws IOException {
    assertThat(run("cbc", export(formulation, format).toString(), "solve"))
        .contains("Optimal solution found")
        .containsPattern("Objective value: +" + Fixtures.bruteForce(NETWORK, DEMAND) + "\\.0");
  }

  @ParameterizedTest
  @MethodSource("files")
  void glpsolReadsItAndReachesTheOptimum(Formulation formulation, ModelFile format)
      throws IOException {
    run(
        "glpsol",
        format == ModelFile.LP ? "--lp" : "--freemps",
        export(formulation, format).toString(),
        "--cuts",
        "-o",
        folder.resolve("solution").toString());
    assertThat(Files.readString(folder.resolve("solution")))
        .contains("INTEGER OPTIMAL", "channels = " + Fixtures.bruteForce(NETWORK, DEMAND) + " ");
  }

  private static String run(String... command) throws IOException {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> Files.isExecutable(Path.of(entry, command[0]))),
        command[0] + " is not installed");
    return new String(
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        StandardCharsets.UTF_8);
  }
}
