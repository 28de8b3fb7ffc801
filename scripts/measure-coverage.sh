#!/usr/bin/env bash
# Measures how often simulate's 95% interval holds the true blocking, from no blocked call to thousands.
# Usage: scripts/measure-coverage.sh [SIMULATIONS], for each level. The default is 200.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
"$root/dca" --version >/dev/null
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cat >"$work/Coverage.java" <<'JAVA'
import dca.demand.*;
import dca.network.*;
import dca.simulation.*;
import java.util.*;
import java.util.function.LongFunction;

public class Coverage {
  static final Network ONE_CELL = Network.squareGrid(1, 1, Radio.PAPER);

  public static void main(String[] arguments) {
    int simulations = Integer.parseInt(arguments[0]);
    System.out.println("traffic | channels | true blocking | mean blocked | none blocked | covered");
    // One cell that owns its channels has Erlang B's blocking.
    for (int[] level : new int[][] {
        {2, 3000, 11, 9, 8, 6, 4, 1}, {20, 3000, 40, 36, 33, 30, 25, 5}, {100, 3000, 140, 130, 122, 115, 100}}) {
      for (int channels : Arrays.copyOfRange(level, 2, level.length)) {
        double truth = 1;
        for (int count = 1; count <= channels; count++) truth = level[0] * truth / (count + level[0] * truth);
        report(level[0] + " Erlangs, " + level[1] + " calls", channels, truth, simulations,
            seed -> Simulation.ofErlangs(ONE_CELL, new double[] {level[0]}, level[1], seed)
                .channels(List.of(channels)).curve(SimulatedAssigner.FIXED).at(channels).blocking());
      }
    }
    // The paper's traffic has no formula, so a simulation a thousand times as long stands for the truth.
    Layout layout = PaperLayouts.first(2).get(1);
    Network grid = Network.squareGrid(7, 7, Radio.PAPER);
    Curve truth = Simulation.ofLayout(grid, layout, 600_000, -1).onePass(() -> {});
    Map<Long, Curve> curves = new HashMap<>();
    for (int channels = 23; channels <= 31; channels += 2) {
      int count = channels;
      report("layout b, 600 steps", count, truth.at(count).blocking().blocking(), simulations, seed -> {
        Curve curve = curves.computeIfAbsent(seed, unused -> Simulation.ofLayout(grid, layout, 600, seed).onePass(() -> {}));
        return curve.at(Math.min(count, curve.points().lastKey())).blocking();
      });
    }
  }

  static void report(String traffic, int channels, double truth, int simulations, LongFunction<BlockingCurve.Estimate> simulation) {
    double blocked = 0;
    int none = 0;
    int covered = 0;
    for (long seed = 1; seed <= simulations; seed++) {
      BlockingCurve.Estimate estimate = simulation.apply(seed);
      blocked += (double) estimate.blocked() / simulations;
      none += estimate.blocked() == 0 ? 1 : 0;
      covered += estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }
    System.out.printf(Locale.ROOT, "%s | %d | %.2g | %.2f | %d | %d of %d (%.1f%%)%n",
        traffic, channels, truth, blocked, none, covered, simulations, 100.0 * covered / simulations);
  }
}
JAVA
java -cp "$root/cli/target/cli.jar" "$work/Coverage.java" "${1:-200}" 2> >(grep -v -i -e warning -e 'reason: class file' >&2)
