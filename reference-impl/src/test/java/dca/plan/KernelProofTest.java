package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.Radio;
import dca.network.internal.Lattice;
import dca.plan.CertificateChecker.Verdict;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cap of a kernel, against the formulas of {@code KernelProof} written out term by term. */
class KernelProofTest {
  private static final int ROWS = 7;
  private static final int COLUMNS = 9;
  private static final Network GRID = Network.squareGrid(ROWS, COLUMNS, Radio.PAPER);
  private static final double MARGIN = 1e-10;

  private record Window(int left, int top, int width, int height) {
    int[] cells() {
      return IntStream.range(0, width * height)
          .map(k -> (top + k / width) * COLUMNS + left + k % width)
          .toArray();
    }

    double taper(int cell) {
      return Math.sin(Math.PI * (cell % COLUMNS - left + 1) / (width + 1))
          * Math.sin(Math.PI * (cell / COLUMNS - top + 1) / (height + 1));
    }
  }

  private static double number(List<List<Double>> table, int across, int down) {
    int x = Math.abs(across);
    int y = Math.abs(down);
    if (x == 0 && y == 0) {
      return 0;
    }
    double share = GRID.gain(0, y * COLUMNS + x) / Tolerance.limit(GRID, 0);
    double stated = y < table.size() && x < table.get(y).size() ? table.get(y).get(x) : share;
    return share > 1 ? stated : Math.min(stated, share);
  }

  private static double plainCap(Window window, List<List<Double>> table, List<Long> weights) {
    double size = 1;
    double leastEigenvalue = Double.POSITIVE_INFINITY;
    for (int p = 0; p <= window.height(); p++) {
      for (int q = 0; q <= window.width(); q++) {
        size += p < window.height() && q < window.width() ? 4 * Math.abs(number(table, q, p)) : 0;
        double sum = 0;
        for (int y = 1 - window.height(); y < window.height(); y++) {
          for (int x = 1 - window.width(); x < window.width(); x++) {
            sum +=
                number(table, x, y)
                    * Math.cos(
                        Math.PI
                            * ((double) p * y / window.height() + (double) q * x / window.width()));
          }
        }
        leastEigenvalue = Math.min(leastEigenvalue, sum);
      }
    }
    double error = MARGIN * size;
    double diagonal = error - leastEigenvalue;
    double vfv = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int cell : window.cells()) {
      double fv = diagonal * window.taper(cell);
      for (int other : window.cells()) {
        fv +=
            number(table, cell % COLUMNS - other % COLUMNS, cell / COLUMNS - other / COLUMNS)
                * window.taper(other);
      }
      vfv += window.taper(cell) * (fv + error);
      least = Math.min(least, (fv - error) / Math.sqrt((double) weights.get(cell)));
    }
    return least > 0
        ? (1 + diagonal) * vfv / (least * least) * (1 + MARGIN)
        : Double.POSITIVE_INFINITY;
  }

  private static Verdict verdict(
      Network network, List<Long> weights, long cap, List<List<Double>> table) {
    long total = weights.stream().mapToLong(Long::longValue).sum();
    return CertificateChecker.check(
            network,
            Demand.uniform(network.size(), 1),
            new Certificate(weights, cap, total, Optional.of(table)),
            Deadline.never())
        .verdict();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 9, 7, true",
    "2, 1, 5, 4, true",
    "3, 2, 2, 5, true",
    "1, 3, 6, 1, true",
    "4, 4, 1, 1, false"
  })
  void theCapIsThatOfTheFormulasAndNoLessIsAccepted(
      int left, int top, int width, int height, boolean proves) {
    Window window = new Window(left, top, width, height);
    Random random = new Random(width);
    List<Long> weights = new ArrayList<>(Collections.nCopies(GRID.size(), 0L));
    IntStream.of(window.cells()).forEach(cell -> weights.set(cell, random.nextLong(1, 1000)));
    // Numbers above a share, which count only between cells in conflict, and numbers under it.
    List<List<Double>> table =
        List.of(List.of(9.0, 1.9, 0.9), List.of(1.7, 1.4, 0.3, 0.01), List.of(0.6));
    double cap =
        new KernelProof(GRID, (Lattice) GRID.placement().orElseThrow(), window.cells())
            .cap(table, weights);
    assertThat(Double.isFinite(cap)).isEqualTo(proves);
    assertThat(1 / cap).isCloseTo(1 / plainCap(window, table, weights), withinPercentage(1e-10));
    assertThat(verdict(GRID, weights, (long) cap, table))
        .isEqualTo(proves ? Verdict.SOUND : Verdict.UNSOUND);
    assertThat(verdict(GRID, weights, (long) cap - 1, table)).isEqualTo(Verdict.UNSOUND);
  }

  @Test
  void aKernelOffAGridOrOnAHugeWindowIsNeverSound() {
    List<Long> ones = Collections.nCopies(GRID.size(), 1L);
    Network graph = Network.ofGraph(GRID.size(), (a, b) -> false);
    assertThat(verdict(graph, ones, 1000, List.of())).isEqualTo(Verdict.UNSOUND);
    assertThat(
            verdict(
                Network.squareGrid(1, 513, Radio.PAPER),
                Collections.nCopies(513, 1L),
                1000,
                List.of()))
        .isEqualTo(Verdict.OUT_OF_TIME);
  }

  /** Neighbours that fill each other's limit to the last bit can share, so f is at most 1 there. */
  @Test
  void aGainThatEqualsTheLimitIsNoConflict() {
    double near = Radio.B2 * Tolerance.limit(GRID, 0) / GRID.gain(0, 1);
    Network tie =
        IntStream.rangeClosed(-8, 8)
            .mapToObj(ulps -> GRID.withThreshold(near + ulps * Math.ulp(near)))
            .filter(network -> Tolerance.limit(network, 0) == network.gain(0, 1))
            .findFirst()
            .orElseThrow();
    KernelProof proof =
        new KernelProof(tie, (Lattice) tie.placement().orElseThrow(), new int[] {0, 1, 2});
    List<Long> ones = Collections.nCopies(tie.size(), 1L);
    assertThat(proof.cap(List.of(List.of(0.0, 5.0)), ones))
        .isFinite()
        .isEqualTo(proof.cap(List.of(List.of(0.0, 1.0)), ones));
  }
}
