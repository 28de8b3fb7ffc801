package dca.suite.study;

import dca.heuristic.Policy;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The studies under one reading of the paper. An empirical claim is judged on these alone, so the
 * same rule can be run under every reading. A study that this run cannot afford under this reading
 * throws {@link LeftOut}; none does under ours.
 */
public final class Measurements {
  /** A study is not run under this reading. */
  private static final class LeftOut extends RuntimeException {
    private static final long serialVersionUID = 1;

    LeftOut() {
      super("not run under this reading", null, false, false);
    }
  }

  private final Evidence evidence;
  private final PaperReading reading;
  private final int heuristicDepartures;
  private boolean heuristicUsed;
  private boolean startUsed;

  Measurements(Evidence evidence, PaperReading reading) {
    this.evidence = evidence;
    this.reading = reading;
    heuristicDepartures = reading.ofHeuristic().departures().size();
  }

  /** The answer to a question, unless it needs a study that is left out. */
  public <T> Optional<T> ifRun(Function<Measurements, T> question) {
    try {
      return Optional.of(question.apply(this));
    } catch (LeftOut e) {
      return Optional.empty();
    }
  }

  /**
   * Whether each way in which this reading departs from ours bears on a study asked for so far. If
   * not, the answers only repeat those of a reading nearer to ours.
   */
  public boolean everyDepartureMattered() {
    return (heuristicUsed || reading.equals(reading.ofProgram()))
        && (startUsed || reading.equals(reading.ofHeuristic()));
  }

  private HeuristicStudy heuristicStudy() {
    heuristicUsed = true;
    return evidence.heuristicUnder(reading);
  }

  private static void requireAffordable(boolean affordable) {
    if (!affordable) {
      throw new LeftOut();
    }
  }

  /** Bounds and optima take a minute for each budget. */
  private Growth growth() {
    requireAffordable(reading.hasOurBudget() || evidence.setting.full());
    return evidence.growthUnder(reading);
  }

  /**
   * The heuristic takes a sixth of a second for each reading and policy, and there are hundreds.
   */
  private HeuristicStudy onLayouts() {
    requireAffordable(
        reading.hasOurBudget() || heuristicDepartures == 1 || evidence.setting.full());
    return heuristicStudy();
  }

  /** L_r. The same cells conflict under every budget of the range, so it is ours. */
  public Series clusterBound() {
    return evidence.growth.clusterBound.get();
  }

  /** R*, which is ours for the same reason. */
  public Series reuseDistanceOptimum() {
    return evidence.growth.reuseDistanceOptimum.get();
  }

  /** L_c. */
  public Series windowBound() {
    return growth().windowBound.get();
  }

  /** C*, proven. */
  public Series optimum() {
    return growth().optimum.get();
  }

  /** U, from the reading's start. */
  public Series upperBound() {
    startUsed = true;
    return reading.start() == PaperReading.Start.TILING
        ? upperBoundFromTiling()
        : growth().upperBound.get();
  }

  /** U, from the tiling. */
  public Series upperBoundFromTiling() {
    return growth().upperBoundFromTiling.get();
  }

  /** H. A default run tries the other two policies with one point changed at most. */
  public Series heuristic(Policy policy) {
    requireAffordable(
        policy == Policy.MEDIAN || heuristicDepartures <= 1 || evidence.setting.full());
    return heuristicDepartures == 0
        ? evidence.growth.heuristic(policy).get()
        : onLayouts().growth(policy);
  }

  /** H when every cell needs so many channels. */
  public int uniformChannels(int units) {
    return heuristicStudy().uniform(units);
  }

  /** The slope of the heuristic's log work on log demand. */
  public double workSlope() {
    return onLayouts().workSlope.get();
  }

  /** The blocking simulation. It takes half a minute, so even a full run changes one point only. */
  public List<Blocking> blocking() {
    requireAffordable(heuristicDepartures <= (evidence.setting.full() ? 1 : 0));
    return heuristicStudy().blocking.get();
  }
}
