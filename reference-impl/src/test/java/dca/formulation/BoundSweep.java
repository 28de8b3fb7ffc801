package dca.formulation;

import dca.AwkwardCase;
import dca.formulation.BoundTrial.Result;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The long run of {@link BoundTrial}, which scripts/sweep-bounds.sh starts. */
final class BoundSweep {
  /** The share of networks that the recommended pairing must prove, cold and warm. */
  private static final double REQUIRED_SHARE = 0.95;

  private final Map<String, int[]> counts = new TreeMap<>();
  private int networks;
  private int fooled;

  private BoundSweep() {}

  /** Takes the number of networks, the seconds for each solve, and the first seed. */
  public static void main(String[] arguments) {
    int count = Integer.parseInt(arguments[0]);
    double seconds = Double.parseDouble(arguments[1]);
    int first = Integer.parseInt(arguments[2]);
    BoundSweep sweep = new BoundSweep();
    IntStream.range(first, first + count)
        .parallel()
        .mapToObj(AwkwardCase::of)
        .forEach(
            problem -> {
              BoundTrial trial = new BoundTrial(problem, seconds);
              sweep.record(problem, trial.run(), trial.foolsTheUntreatedModel());
            });
    System.exit(sweep.report() ? 0 : 1);
  }

  private synchronized void record(
      AwkwardCase problem, Map<String, Result> results, boolean fools) {
    results.forEach(
        (caller, result) -> {
          counts
              .computeIfAbsent(caller, unused -> new int[Result.values().length])[
              result.ordinal()]++;
          if (result == Result.WRONG || result == Result.CRASHED) {
            System.out.println(result + ": " + caller + " on " + problem);
          }
        });
    fooled += fools ? 1 : 0;
    if (++networks % 100 == 0) {
      System.err.println(networks + " networks done");
    }
  }

  private boolean report() {
    String row = "%-26s%8s%8s%8s%8s%n";
    System.out.printf(row, "", "proven", "open", "wrong", "crashed");
    counts.forEach((caller, n) -> System.out.printf(row, caller, n[0], n[1], n[2], n[3]));
    System.out.printf(
        "With the gains as they are, HiGHS is wrong on the strengthened model for %d of %d.%n",
        fooled, networks);
    return counts.entrySet().stream()
        .allMatch(
            entry -> {
              int[] n = entry.getValue();
              double required =
                  entry.getKey().startsWith("highs strengthened") ? REQUIRED_SHARE : 0;
              return n[Result.WRONG.ordinal()] + n[Result.CRASHED.ordinal()] == 0
                  && n[Result.PROVEN.ordinal()] >= required * networks;
            });
  }
}
