package dca.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dca.Fixtures;
import dca.audit.CapProgram.Format;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.InstanceReader;
import dca.io.PlanFile;
import dca.network.CellMap;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.CertificateChecker;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sat4j.core.VecInt;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.PBSolverHandle;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.SolverFactory;
import org.sat4j.pb.reader.OPBReader2012;
import org.sat4j.specs.ContradictionException;

/** Caps confirmed by other people's solvers: Sat4j in exact arithmetic, and GLPK. */
class CapProgramTest {
  private static final Instance UNIFORM = InstanceReader.read(Path.of("../instances/uniform.txt"));
  private static final Certificate EIGHT =
      PlanFile.read(Path.of("../results/reference/uniform-optimum.json"), UNIFORM)
          .steps()
          .get(0)
          .proof()
          .orElseThrow()
          .certificate();

  /** Shares of a budget: none, next to none, ties in twos and threes, and conflicts. */
  private static final double[] GAINS = {
    0,
    1e-300,
    1e-9,
    0.1,
    0.2,
    1.0 / 3,
    0.33334,
    0.4999999,
    0.5000001,
    0.5,
    0.50001,
    0.7,
    1,
    1.000001,
    1e300,
    Double.POSITIVE_INFINITY
  };

  private static Instance instance(double[][] gains) {
    List<String> names =
        IntStream.range(0, gains.length).mapToObj(cell -> "cell\n" + cell).toList();
    return new Instance(
        "",
        Network.ofGains(gains, 1),
        List.of(Demand.uniform(gains.length, 1)),
        CellMap.named(names, List.of()));
  }

  private static CapProgram program(Instance instance, Certificate certificate) {
    return CapProgram.of(instance, certificate, Deadline.never());
  }

  private static PseudoOptDecorator read(CapProgram program) throws Exception {
    StringWriter text = new StringWriter();
    program.write(Format.OPB, text);
    PseudoOptDecorator solver = new PseudoOptDecorator(SolverFactory.newDefault());
    new OPBReader2012(new PBSolverHandle(solver))
        .parseInstance(new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
    return solver;
  }

  /** Asks for a heavier set until Sat4j proves that there is none. */
  private static long maximum(CapProgram program) throws Exception {
    PseudoOptDecorator solver = read(program);
    long heaviest = 0;
    try {
      while (solver.admitABetterSolution()) {
        heaviest = -solver.getObjectiveValue().longValue();
        solver.discardCurrentSolution();
      }
    } catch (ContradictionException noHeavierSet) {
      return heaviest;
    }
    return heaviest;
  }

  @Test
  void sat4jConfirmsTheCapBehindTheEightChannelsOfTheReadme() throws Exception {
    assertThat(maximum(program(UNIFORM, EIGHT))).isEqualTo(36).isEqualTo(EIGHT.cap());
  }

  @ParameterizedTest
  @CsvSource({"LP, --lp, 36", "MPS, --freemps, -36"})
  void glpkConfirmsItToo(Format format, String flag, String optimum, @TempDir Path folder)
      throws IOException, InterruptedException {
    program(UNIFORM, EIGHT).save(format, folder.resolve("cap"));
    ProcessBuilder glpk =
        new ProcessBuilder("glpsol", flag, "cap", "--write", "answer")
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    try {
      assertThat(glpk.start().waitFor()).isZero();
    } catch (IOException notInstalled) {
      abort("glpsol is not installed");
    }
    assertThat(Files.readAllLines(folder.resolve("answer")))
        .anyMatch(line -> line.matches("s mip \\d+ 49 o " + optimum));
  }

  @Property(tries = 200, seed = "27")
  void roundingKeepsEveryRealPatternAndTheMaximumIsTheTrueCap(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(8);
    int kinds = 5 + random.nextInt(GAINS.length - 4);
    double[][] gains = new double[size][];
    Arrays.setAll(
        gains,
        at ->
            IntStream.range(0, size)
                .mapToDouble(from -> at == from ? 1 : GAINS[random.nextInt(kinds)])
                .toArray());
    Instance instance = instance(gains);
    long[] weights = random.longs(size, 1, 20).toArray();
    List<int[]> patterns =
        IntStream.range(1, 1 << size)
            .mapToObj(Fixtures::cellsOf)
            .filter(
                cells ->
                    PlanChecker.check(
                            instance.network(),
                            Demand.uniform(size, 0),
                            Plan.ofPatterns(size, List.of(cells)))
                        .valid())
            .toList();
    long cap =
        patterns.stream()
            .mapToLong(cells -> Arrays.stream(cells).mapToLong(cell -> weights[cell]).sum())
            .max()
            .orElseThrow();
    Demand demand = instance.steps().get(0);
    CapProgram program =
        program(instance, Certificate.on(demand, demand.activeCells(), weights, cap));
    IPBSolver solver = read(program);
    for (int[] cells : patterns) {
      assertThat(
              solver.isSatisfiable(
                  new VecInt(Arrays.stream(cells).map(cell -> cell + 1).toArray())))
          .isTrue();
    }
    assertThat(maximum(program)).isEqualTo(cap);
    assertThat(program.exceedsCap()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0.50001, 2, false", "0.5, 3, true", "0.5000000011, 2, false"})
  void aSetPassesTheCapOnlyIfItCanShareAChannel(double gain, long maximum, boolean exceeds)
      throws Exception {
    Instance instance = instance(new double[][] {{1, 0.5, gain}, {0, 1, 0}, {0, 0, 1}});
    CapProgram program = program(instance, new Certificate(List.of(1L, 1L, 1L), 2, 3));
    assertThat(maximum(program)).isEqualTo(maximum);
    assertThat(program.exceedsCap()).isEqualTo(exceeds);
  }

  @Test
  void aCapThatOurOwnSearchCannotReachInTimeIsRefused() {
    assertThatThrownBy(() -> CapProgram.of(UNIFORM, EIGHT, Deadline.after(0)))
        .hasMessageContaining("only dca check");
  }

  @Test
  void aWeightThatNoDoubleHoldsIsRoundedUp() throws Exception {
    long weight = (1L << 53) + 1;
    CapProgram program =
        program(instance(new double[][] {{1}}), new Certificate(List.of(weight), weight, weight));
    assertThat(maximum(program)).isEqualTo(weight + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "48, 1, 1, 48 weights for 49 cells",
    "49, -1, 1, out of range",
    "49, 1, 0, out of range",
    "49, 0, 1, weighs no cell"
  })
  void aCertificateThatGivesNoProgramIsRefused(int count, long weight, long cap, String cause) {
    assertThatThrownBy(
            () -> program(UNIFORM, new Certificate(Collections.nCopies(count, weight), cap, 0)))
        .hasMessageContaining(cause);
  }

  /** Two cells that fill each other's limit to the last bit can share a channel. */
  @Test
  void aGainThatEqualsALimitIsNoConflict() throws IOException {
    double limit = CertificateChecker.limit(Network.ofGains(new double[][] {{1}}, 1), 0);
    Network network = Network.ofGains(new double[][] {{1, limit}, {limit, 1}}, 1);
    Instance pair = new Instance("pair", network, List.of(Demand.of(1, 1)), CellMap.numbered(2));
    CapProgram program =
        CapProgram.of(pair, new Certificate(List.of(1L, 1L), 1, 2), Deadline.never());
    assertThat(program.exceedsCap()).isTrue();
    StringWriter text = new StringWriter();
    program.write(CapProgram.Format.OPB, text);
    assertThat(text.toString())
        .contains("The stated cap is 1.", "a budget has 1000.", "x2 is the cell '2'")
        .doesNotContain("-1 x1 -1 x2 >= -1");
  }
}
