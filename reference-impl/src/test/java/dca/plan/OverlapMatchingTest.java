package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OverlapMatchingTest {
  private static Plan randomPlan(Random random, int cells, int channels) {
    return Plan.ofPatterns(
        cells,
        Stream.generate(
                () -> random.ints(1 + random.nextInt(6), 0, cells).distinct().sorted().toArray())
            .limit(channels)
            .toList());
  }

  /** So few channels go to JGraphT's matching in {@link Relabelling}, which is the oracle. */
  @Property(tries = 150, seed = "27")
  void itKeepsAsManyCallsAsTheLibrarysMatching(@ForAll long seed) {
    Random random = new Random(seed);
    int cells = 1 + random.nextInt(20);
    Plan before = randomPlan(random, cells, 1 + random.nextInt(30));
    Plan after = randomPlan(random, cells, 1 + random.nextInt(30));
    int channels = Math.max(before.channels(), after.channels());
    int[][] held =
        IntStream.range(0, cells)
            .mapToObj(
                cell -> Arrays.stream(before.channelsOf(cell)).map(number -> number - 1).toArray())
            .toArray(int[][]::new);
    int[] chosen = OverlapMatching.of(held, channels, after.patterns(), Deadline.never());
    assertThat(chosen).doesNotHaveDuplicates();
    assertThat(
            Relabelling.reassignments(before, after.renumbered(number -> chosen[number - 1] + 1)))
        .isEqualTo(
            Relabelling.reassignments(before, Relabelling.closestWithin(before, after, channels)));
  }

  @Test
  void afterTheDeadlineManyChannelsAreStillRenumberedForTheBetter() {
    Random random = new Random(1);
    Plan before = randomPlan(random, 49, 400);
    Plan after = randomPlan(random, 49, 420);
    List<Plan> plans =
        Stream.of(Deadline.never(), Deadline.after(0))
            .map(deadline -> Relabelling.closestWithin(before, after, 420, deadline))
            .toList();
    for (Plan plan : plans) {
      assertThat(plan.patterns()).containsExactlyInAnyOrderElementsOf(after.patterns());
    }
    assertThat(Relabelling.reassignments(before, plans.get(1)))
        .isStrictlyBetween(
            Relabelling.reassignments(before, plans.get(0)),
            Relabelling.reassignments(before, after));
  }
}
