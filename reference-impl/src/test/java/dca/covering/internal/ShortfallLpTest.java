package dca.covering.internal;

import static dca.Fixtures.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.Fixtures;
import dca.demand.Demand;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.mip.Backend;
import dca.mip.CoveringProgram;
import dca.mip.FallbackBackend;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ShortfallLpTest {
  private record WithPrograms(IntFunction<CoveringProgram> programs) implements Backend {
    @Override
    public String name() {
      return "with programs";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.DUALS);
    }

    @Override
    public MipResult solve(Model model, SolveOptions options) {
      return HIGHS.solve(model, options);
    }

    @Override
    public CoveringProgram coveringProgram(int rows) {
      return programs.apply(rows);
    }
  }

  /** A channel serves at most two cells of a cycle of five, so two channels leave one call. */
  private static void assertOneCallIsLeft(Backend backend) {
    Network cycle = Fixtures.mycielski(3);
    Demand ones = Demand.uniform(5, 1);
    Plan start = new Heuristic(cycle, Policy.MEDIAN).plan(ones);
    try (ShortfallLp lp = new ShortfallLp(cycle, ones, start, backend, new SplittableRandom(0))) {
      assertThat(lp.relax(ones, 2, 0, Deadline.never()).orElseThrow().value())
          .isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void itIsSolvedOnTheChosenBackEnd() {
    List<Integer> opened = new ArrayList<>();
    assertOneCallIsLeft(
        new WithPrograms(
            rows -> {
              opened.add(rows);
              return HIGHS.coveringProgram(rows);
            }));
    assertThat(opened).containsExactly(6);
  }

  @Test
  void aBackEndThatTakesOnlyColumnsOfOnesStillGetsAnAnswer() {
    assertOneCallIsLeft(new WithPrograms(CoveringSimplex::new));
  }

  @Test
  void soDoesSuchABackEndAsTheFirstChoiceOfAFallback() {
    assertOneCallIsLeft(
        new FallbackBackend(new WithPrograms(CoveringSimplex::new), HIGHS, notice -> {}));
  }
}
