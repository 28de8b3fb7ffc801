package dca.suite.backends.library;

import static org.assertj.core.api.Assertions.assertThat;

import dca.formulation.Formulation;
import dca.suite.backends.campaign.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class RankingSetTest {
  @Test
  void theSizesAreThoseThatTheRuleChoosesFromTheStoredTrial() throws IOException {
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    for (String line :
        Files.readAllLines(Path.of("../results/reference/backends/sizes.csv")).stream()
            .skip(1)
            .toList()) {
      String[] cells = line.split(",", -1);
      seconds
          .computeIfAbsent(cells[0].replaceFirst("-\\d+$", ""), size -> new ArrayList<>())
          .add(
              line.endsWith(",solved")
                  ? Double.parseDouble(cells[9]) + Double.parseDouble(cells[10])
                  : RankingSet.SECONDS);
    }
    assertThat(seconds.keySet()).containsExactlyElementsOf(families(RankingSet.TRIAL));
    seconds
        .values()
        .removeIf(
            times ->
                StatUtils.percentile(times.stream().mapToDouble(time -> time).toArray(), 50)
                    < 0.04);
    ToDoubleFunction<String> ended =
        size ->
            seconds.get(size).stream()
                .mapToDouble(time -> time < RankingSet.SECONDS ? 1 : 0)
                .average()
                .orElseThrow();
    List<String> chosen = new ArrayList<>();
    for (Formulation formulation : Formulation.values()) {
      List<String> sizes =
          seconds.keySet().stream().filter(size -> size.startsWith(formulation + "-")).toList();
      double least = Math.min(0.9, sizes.stream().mapToDouble(ended).max().orElseThrow());
      sizes.stream().filter(size -> ended.applyAsDouble(size) >= least).forEach(chosen::add);
    }
    assertThat(families(RankingSet.NAME)).isEqualTo(chosen);
  }

  private static List<String> families(String set) {
    return RankingSet.problems(set, 1).stream().map(Problem::family).distinct().toList();
  }

  private static List<String> digests(int draw) {
    return RankingSet.problems(RankingSet.NAME, draw).stream()
        .map(problem -> problem.family() + problem.digest())
        .toList();
  }

  @Test
  void aDrawHasNoModelTwiceAndAnotherDrawHasOtherModels() {
    assertThat(digests(1)).hasSize(160).doesNotHaveDuplicates();
    assertThat(digests(2).stream().filter(digests(1)::contains).count()).isLessThan(20);
  }
}
