package dca.suite.reproduction.claims;

import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.ClaimData.Column;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Section 4.2.1: what the paper says of layouts by their letters. Only typed layouts can test it.
 */
final class SingleLayouts {
  private static final String LETTERS = "abcdefghi";
  private static final String FURTHEST = "efg";

  private SingleLayouts() {}

  static Claim claim() {
    return Claim.empirical(
            "single-layouts",
            "Section 4.2.1",
            "The heuristic wins on layout c and is furthest off on e, f and g; the minimum policy"
                + " diverges on d and f.",
            "by layout",
            new Rule(
                "None can apply.",
                "Reproduced if three things hold. On c, the least H − U over the steps is −1. On"
                    + " each of e, f and g, H and U differ by 2 at most and at some step, and on"
                    + " the other six by less. On both d and f, the minimum policy needs over one"
                    + " channel a step more than the median, on average."),
            Set.of(Study.MEDIAN_POLICY, Study.OTHER_POLICIES, Study.UPPER_BOUND),
            SingleLayouts::judge)
        .from(ClaimData.steps(Column.H, Column.H_MINIMUM, Column.U));
  }

  /** The least H − U over a layout's steps. */
  static int leastExcess(Measurements under, int letter) {
    return excess(under, letter).min().orElseThrow();
  }

  /** The most by which H and U differ at any step of a layout. */
  static int widestGap(Measurements under, int letter) {
    return excess(under, letter).map(Math::abs).max().orElseThrow();
  }

  private static IntStream excess(Measurements under, int letter) {
    return HeuristicClaims.excess(under).values(LETTERS.indexOf(letter));
  }

  private static Judgement judge(Measurements under) {
    if (!under.layouts().typed()) {
      return new Judgement(
          "none",
          Verdict.NOT_TESTABLE,
          "Our layouts a to i share only their letters with those of Figure 1. Type that figure"
              + " into a file, and reproduce --layouts tests this.");
    }
    double[] minimum = PolicyClaims.minimumsExcess(under);
    double onD = minimum[LETTERS.indexOf('d')];
    double onF = minimum[LETTERS.indexOf('f')];
    List<Boolean> parts =
        List.of(
            leastExcess(under, 'c') == -1,
            LETTERS
                .chars()
                .allMatch(
                    letter ->
                        FURTHEST.indexOf(letter) < 0
                            ? widestGap(under, letter) < 2
                            : widestGap(under, letter) == 2),
            onD > 1 && onF > 1);
    List<String> words = parts.stream().map(holds -> holds ? "holds" : "fails").toList();
    return new Judgement(
        parts.stream().filter(holds -> holds).count() + " of its 3 parts hold",
        Verdict.of(!parts.contains(false)),
        Text.format(
            "The part on c %s: the least H − U is %d. That on e, f and g %s: from a to i, the"
                + " widest gaps are %s. That on d and f %s: the minimum policy needs %.1f and %.1f"
                + " channels a step more.",
            words.get(0),
            leastExcess(under, 'c'),
            words.get(1),
            LETTERS
                .chars()
                .mapToObj(letter -> "" + widestGap(under, letter))
                .collect(Collectors.joining(", ")),
            words.get(2),
            onD,
            onF));
  }
}
