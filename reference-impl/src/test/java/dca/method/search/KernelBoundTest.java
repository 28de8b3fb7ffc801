package dca.method.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.audit.PlanAudit;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.pattern.Effort;
import dca.formulation.pattern.PatternSearch;
import dca.io.PlanFile;
import dca.method.Method;
import dca.method.Planner;
import dca.method.StepResult;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.Certificate;
import dca.plan.CertificateChecker;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelBoundTest {
  private static CertificateChecker.Verdict verdict(Network network, Certificate certificate) {
    return CertificateChecker.check(
            network, Demand.uniform(network.size(), 1), certificate, Deadline.never())
        .verdict();
  }

  private static Network smallGrid(Random random) {
    Radio radio =
        new Radio(Math.pow(8 + 20 * random.nextDouble(), 3), 2 + 2 * random.nextDouble(), 0.1);
    int rows = 1 + random.nextInt(6);
    int columns = 1 + random.nextInt(6);
    return random.nextBoolean()
        ? Network.hexagonalGrid(rows, columns, radio)
        : Network.squareGrid(rows, columns, radio);
  }

  /** Source: the same LP and sums in SciPy give 8.10, 9.82 and 10.12. */
  @ParameterizedTest
  @CsvSource({"14,8.10", "50,9.82", "100,10.12"})
  void aUniformGridGetsABoundNearItsLattice(int side, double expected) {
    Network network = Network.squareGrid(side, side, Radio.PAPER);
    Certificate found = Searches.firstBound(network, Demand.uniform(network.size(), 1));
    assertThat((double) found.weightedDemand() / found.cap()).isCloseTo(expected, within(0.03));
    assertThat(verdict(network, found)).isEqualTo(CertificateChecker.Verdict.SOUND);
    Certificate lower =
        new Certificate(
            found.weights(), found.cap() * 999 / 1000, found.weightedDemand(), found.kernel());
    assertThat(verdict(network, lower)).isEqualTo(CertificateChecker.Verdict.UNSOUND);
    assertThat(verdict(network.withThreshold(Radio.B2 * 0.9), found))
        .isEqualTo(CertificateChecker.Verdict.UNSOUND);
  }

  @Property(tries = 50, seed = "17", shrinking = ShrinkingMode.OFF)
  @Tag("slow")
  void theExhaustiveSearchConfirmsEveryCap(@ForAll long seed) {
    Network network = smallGrid(new Random(seed));
    Optional<Certificate> found = KernelBound.of(network, Demand.uniform(network.size(), 1));
    Statistics.collect(found.isPresent());
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 30));
    found.ifPresent(
        certificate ->
            assertThat(
                    verdict(
                        network,
                        new Certificate(
                            certificate.weights(),
                            certificate.cap(),
                            certificate.weightedDemand())))
                .isEqualTo(CertificateChecker.Verdict.SOUND));
  }

  @Property(tries = 150, seed = "17", shrinking = ShrinkingMode.OFF)
  void noTableProvesAFalseCap(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = smallGrid(random);
    long[] weights = random.longs(network.size(), 0, random.nextBoolean() ? 2 : 1000).toArray();
    weights[random.nextInt(weights.length)]++;
    int[] cells = IntStream.range(0, weights.length).toArray();
    long heaviest =
        new PatternSearch(
                network,
                Arrays.stream(cells).filter(cell -> weights[cell] > 0).toArray(),
                weights,
                new Effort(Long.MAX_VALUE, Deadline.never()))
            .heaviest(Long.MAX_VALUE)
            .orElseThrow();
    double scale = new double[] {0, 1, 1, 5, 1e300, -1}[random.nextInt(6)];
    List<List<Double>> table =
        Stream.generate(
                () ->
                    random.doubles(random.nextInt(4)).map(value -> scale * value).boxed().toList())
            .limit(3)
            .toList();
    Certificate plain =
        Certificate.on(Demand.uniform(weights.length, 1), cells, weights, heaviest - 1);
    assertThat(
            verdict(
                network,
                new Certificate(
                    plain.weights(), plain.cap(), plain.weightedDemand(), Optional.of(table))))
        .isEqualTo(CertificateChecker.Verdict.UNSOUND);
  }

  @Test
  void aStoredPlanCarriesItsKernelAndIsCertified(@TempDir Path folder) throws IOException {
    Instance instance =
        new Instance(
            "even",
            Network.hexagonalGrid(50, 50, Radio.PAPER),
            List.of(Demand.uniform(2500, 1)),
            CellMap.grid(50, 50, true));
    List<Integer> heard = new ArrayList<>();
    List<StepResult> results =
        new Planner(Method.SEARCH)
            .iterations(0)
            .progress((channels, bound) -> heard.add(bound))
            .solve(instance);
    assertThat(heard).containsOnly(12);
    Path file =
        Files.writeString(
            folder.resolve("plan.json"), PlanFile.write(instance, Method.SEARCH, "none", results));
    PlanFile stored = PlanFile.read(file, instance);
    assertThat(PlanAudit.of(instance, stored, stored.steps().get(0), Deadline.never()).finding())
        .isEqualTo(PlanAudit.Finding.OPTIMALITY_CERTIFIED);
  }
}
