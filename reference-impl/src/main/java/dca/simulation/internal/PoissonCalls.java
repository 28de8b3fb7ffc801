package dca.simulation.internal;

import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Poisson arrivals with exponential holding times, in which a blocked call is lost. Time is in mean
 * holding times, so a cell's load in Erlangs is also its rate of arrivals.
 */
public final class PoissonCalls implements CallSource {
  /**
   * An arrival takes time in proportion to the total load, and the warm-up alone has several
   * arrivals for each Erlang. So the time grows with the square of the load.
   */
  private static final int MAX_ERLANGS = 5000;

  /**
   * The mean holding times that are not counted. A run starts at its mean load, and a share of e^-3
   * of those first calls outlasts the warm-up.
   */
  private static final double WARM_UP = 3;

  private final double[] erlangs;
  private final double[] cumulative;
  private final double total;
  private final int calls;
  private final long seed;

  /** About {@code calls} calls over all runs, shared among the cells by their loads. */
  public PoissonCalls(double[] erlangs, int calls, long seed) {
    Runs.requireEnough(calls, "calls");
    if (Arrays.stream(erlangs).anyMatch(load -> load < 0)) {
      throw new IllegalArgumentException("a load cannot be negative");
    }
    this.erlangs = erlangs.clone();
    this.calls = calls;
    this.seed = seed;
    cumulative = erlangs.clone();
    Arrays.parallelPrefix(cumulative, Double::sum);
    total = cumulative[cumulative.length - 1];
    if (!(total > 0 && total <= MAX_ERLANGS)) {
      throw new IllegalArgumentException(
          "the cells' loads must add up to more than 0 and at most "
              + MAX_ERLANGS
              + " Erlangs, but add up to "
              + (float) total);
    }
  }

  /** The Erlang B formula: a cell's blocking if it owns 0, 1, … up to {@code channels} channels. */
  private static double[] erlangB(double load, int channels) {
    double[] blocking = new double[channels + 1];
    blocking[0] = 1;
    for (int count = 1; count <= channels; count++) {
      blocking[count] = load * blocking[count - 1] / (count + load * blocking[count - 1]);
    }
    return blocking;
  }

  /** The blocking that Erlang B gives if each cell owns its channels of a plan. */
  double erlangB(Plan owned) {
    double blocked = 0;
    for (int cell = 0; cell < erlangs.length; cell++) {
      int channels = owned.channelsOf(cell).length;
      blocked += erlangs[cell] * erlangB(erlangs[cell], channels)[channels];
    }
    return blocked / total;
  }

  @Override
  public Iterator<Arrivals> run(int run) {
    SplittableRandom random = Runs.random(seed, run);
    // The calls in progress are as many as arrive in one mean holding time.
    List<Arrivals.Call> inProgress = new ArrayList<>();
    for (double time = random.nextExponential(); time < total; time += random.nextExponential()) {
      inProgress.add(call(0, random));
    }
    double end = WARM_UP + Runs.share(calls, run) / total;
    return Stream.iterate(
            new Arrivals(0, inProgress),
            arrivals -> arrivals.time() < end,
            last -> {
              double time = last.time() + random.nextExponential() / total;
              return new Arrivals(time, List.of(call(time, random)));
            })
        .iterator();
  }

  private Arrivals.Call call(double time, SplittableRandom random) {
    double point = random.nextDouble(total);
    int cell = 0;
    while (cumulative[cell] <= point) {
      cell++;
    }
    return new Arrivals.Call(cell, time + random.nextExponential());
  }

  @Override
  public boolean callsWait() {
    return false;
  }

  @Override
  public double warmUp() {
    return WARM_UP;
  }

  /** The warm-up sees to that. */
  @Override
  public long lengthToSettle() {
    return 0;
  }

  @Override
  public double[] marginalTraffic(int cell, int channels) {
    double[] blocking = erlangB(erlangs[cell], channels);
    double[] added = new double[channels];
    Arrays.setAll(added, held -> erlangs[cell] * (blocking[held] - blocking[held + 1]));
    return added;
  }

  /**
   * C channels that are full under a load A block about C / (C − A) calls before they recover.
   * Blocking is rare only where C − A is above √A.
   */
  @Override
  public double burst() {
    return 1 + Math.sqrt(total);
  }

  @Override
  public double countedPerUnit() {
    return 1;
  }

  @Override
  public double meanDemand(int cell) {
    return erlangs[cell];
  }
}
