package dca.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dca.method.Backends;
import dca.mip.Backend.Capability;
import dca.mip.MipResult.Status;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.MaxReuse;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every back end must do. Gurobi's cases are skipped where it has no licence. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BackendContractTest {
  static Stream<Named<Backend>> backends() {
    return Backends.all().stream().map(backend -> Named.of(backend.name(), backend));
  }

  private static void assumeLicensed(Backend backend) {
    if (backend.name().equals("gurobi")) {
      Backends.whyUnavailable(backend)
          .ifPresent(reason -> assumeTrue(false, "Gurobi is unavailable: " + reason));
    }
  }

  /** Minimise 3x + 4y with 2x + 3y ≥ 7: the LP gives 9.33 and whole numbers 10, at (2, 1). */
  static Model small() {
    Model model = new Model();
    model
        .sum()
        .plus(2, model.integer("x", Double.POSITIVE_INFINITY, 3))
        .plus(3, model.integer("y", 5, 4))
        .atLeast(7);
    return model;
  }

  /**
   * A market-split problem with a planted solution of all even variables. Finding any solution is
   * far beyond a solver's first seconds. With slack, all zeros is one, and only the proof is hard.
   */
  private static Model marketSplit(boolean slack) {
    Model model = new Model();
    Random random = new Random(1);
    int[] items =
        IntStream.range(0, 80)
            .map(item -> model.binary("item_" + item, slack ? 0 : 1 + random.nextInt(9)))
            .toArray();
    for (int row = 0; row < 9; row++) {
      int[] sizes = random.ints(items.length, 1, 100).toArray();
      Model.Sum sum = model.sum();
      Arrays.stream(items).forEach(item -> sum.plus(sizes[item], item));
      if (slack) {
        sum.plus(1, model.integer("slack_" + row, 10_000, 1));
      }
      sum.exactly(
          Arrays.stream(items).filter(item -> item % 2 == 0).map(item -> sizes[item]).sum());
    }
    return model;
  }

  @ParameterizedTest
  @MethodSource("backends")
  void provesAnOptimumOnAnyThreadsAndSeed(Backend backend) {
    assumeLicensed(backend);
    for (int threads : new int[] {1, 2, 1}) {
      MipResult result =
          backend.solve(small(), new SolveOptions(Deadline.never(), threads, 7 * threads, null));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.values().orElseThrow()).containsExactly(new double[] {2, 1}, within(1e-6));
      assertThat(result.countBound()).isEqualTo(10);
      assertThat(result.seconds()).isPositive();
    }
    assertThat(backend.version()).matches("\\d+(\\.\\d+)+");
  }

  @ParameterizedTest
  @MethodSource("backends")
  void provesInfeasibility(Backend backend) {
    assumeLicensed(backend);
    Model model = small();
    model.sum().plus(2, 0).plus(2, 1).exactly(9);
    MipResult result = backend.solve(model, SolveOptions.until(Deadline.never()));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.values()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("backends")
  void atATimeLimitTheStatusSaysWhetherThereIsAnIncumbentAndTheBoundIsValid(Backend backend) {
    assumeLicensed(backend);
    for (boolean slack : new boolean[] {false, true}) {
      Model model = marketSplit(slack);
      double planted =
          model.objective(
              IntStream.range(0, model.variables().size())
                  .mapToDouble(k -> k < 80 && k % 2 == 0 ? 1 : 0)
                  .toArray());
      for (double seconds : new double[] {0, 0.5}) {
        MipResult result = backend.solve(model, SolveOptions.until(Deadline.after(seconds)));
        assertThat(result.status())
            .isIn(
                result.values().isPresent()
                    ? List.of(Status.FEASIBLE, Status.OPTIMAL)
                    : List.of(Status.NO_SOLUTION));
        assertThat(result.bound()).isLessThanOrEqualTo(planted + 1e-6);
        result
            .values()
            .ifPresent(
                values ->
                    assertThat(model.accepts(Arrays.stream(values).map(Math::rint).toArray()))
                        .isTrue());
      }
    }
  }

  /** The start is optimal and cannot be found by search, and the proof then needs none. */
  @ParameterizedTest
  @MethodSource("backends")
  void aStartingPointBecomesTheIncumbent(Backend backend) {
    assumeLicensed(backend);
    assumeTrue(
        backend.capabilities().contains(Capability.HINTS), backend.name() + " takes no start");
    Model model = marketSplit(true);
    double[] planted =
        IntStream.range(0, model.variables().size())
            .mapToDouble(k -> k < 80 && k % 2 == 0 ? 1 : 0)
            .toArray();
    MipResult result =
        backend.solve(model, SolveOptions.until(Deadline.never()).startingFrom(planted));
    assertThat(result.values().orElseThrow()).containsExactly(planted, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("backends")
  void aCancelledDeadlineStopsASolveThatHasNoTimeLimit(Backend backend) {
    assumeLicensed(backend);
    assumeTrue(
        backend.capabilities().contains(Capability.INTERRUPT),
        backend.name() + " cannot be interrupted");
    Deadline deadline = Deadline.never();
    CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(deadline::cancel);
    assertThat(backend.solve(marketSplit(false), SolveOptions.until(deadline)).status())
        .isNotEqualTo(Status.INFEASIBLE);
    assertThat(deadline.expired()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("backends")
  void aTraceImprovesDownToTheOptimum(Backend backend) {
    assumeLicensed(backend);
    MipResult result =
        backend.solve(
            MaxReuse.model(Network.squareGrid(4, 4, Radio.PAPER)),
            SolveOptions.until(Deadline.never()));
    assertThat(result.bound()).isCloseTo(-4, within(1e-4));
    assertThat(result.trace().isEmpty())
        .isNotEqualTo(backend.capabilities().contains(Capability.TRACE));
    assertThat(result.trace().stream().map(point -> Math.round(point.objective())).toList())
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(value -> value >= -4);
  }

  /** Native code writes past System.out, so only another process shows what a solver prints. */
  @ParameterizedTest
  @MethodSource("backends")
  void printsNothingOnStdout(Backend backend) throws IOException, InterruptedException {
    assumeLicensed(backend);
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                backend.name())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(child.getInputStream()).isEmpty();
    assertThat(child.waitFor()).isZero();
  }

  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      Backends.named(arguments[0], notice -> {})
          .solve(marketSplit(true), new SolveOptions(Deadline.after(1.5), 2, 1, null));
    }
  }
}
