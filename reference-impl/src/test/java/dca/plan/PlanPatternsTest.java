package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanPatternsTest {
  @ParameterizedTest
  @CsvSource({"1,4", "1,9", "0,4", "-3,3", "2147483640,2147483647"})
  void theHoldersAreThoseOfEachNumberAlsoWithGapsAndRepeats(int lowest, int over) {
    Random random = new Random(lowest);
    for (int trial = 0; trial < 200; trial++) {
      int[][] assignment = new int[1 + random.nextInt(6)][];
      Arrays.setAll(assignment, cell -> random.ints(random.nextInt(4), lowest, over).toArray());
      Map<Integer, List<Integer>> holders = new TreeMap<>();
      for (int cell = 0; cell < assignment.length; cell++) {
        for (int number : assignment[cell]) {
          holders.computeIfAbsent(number, unused -> new ArrayList<>()).add(cell);
        }
      }
      Plan plan = Plan.ofAssignment(assignment);
      assertThat(Arrays.stream(plan.numbers())).containsExactlyElementsOf(holders.keySet());
      assertThat(plan.patterns().stream().map(cells -> Arrays.stream(cells).boxed().toList()))
          .containsExactlyElementsOf(holders.values());
      assertThat(Arrays.stream(plan.within(3).numbers()))
          .containsExactlyElementsOf(
              holders.keySet().stream().filter(number -> number >= 1 && number <= 3).toList());
    }
  }
}
