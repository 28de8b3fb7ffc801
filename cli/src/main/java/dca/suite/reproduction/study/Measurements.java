package dca.suite.reproduction.study;

import dca.paper.Layout;
import dca.paper.Policy;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The studies under one reading of the paper. An empirical claim is judged on these alone, so the
 * same rule can be run under every reading. There are too many readings to run every study under
 * each: ask {@link #affords} first. Under our own reading all are affordable.
 */
public final class Measurements {
  /** The measurements, grouped by their cost and by the points of a reading that bear on them. */
  public enum Study {
    /** L_c, C*, and U from the tiling. They take a minute for each budget. */
    BOUNDS,
    /** U from the reading's start, at the same cost. */
    UPPER_BOUND,
    /** The heuristic on uniform demand, which takes no noticeable time. */
    UNIFORM_DEMAND,
    /** The median policy on the layouts: a sixth of a second for each of hundreds of readings. */
    MEDIAN_POLICY,
    /** The other two policies, at the same cost each. */
    OTHER_POLICIES,
    /** The blocking simulation, which takes half a minute. */
    BLOCKING
  }

  private final Evidence evidence;
  private final PaperReading reading;
  private final int heuristicDepartures;
  private final Set<Study> allowed;

  Measurements(Evidence evidence, PaperReading reading, Set<Study> allowed) {
    this.allowed = allowed;
    this.evidence = evidence;
    this.reading = reading;
    heuristicDepartures = reading.ofHeuristic().departures().size();
  }

  /** The same, but reading any other study than these is an error. */
  public Measurements limitedTo(Set<Study> studies) {
    return new Measurements(evidence, reading, studies);
  }

  private void requireAllowed(Study study) {
    if (!allowed.contains(study)) {
      throw new IllegalStateException(
          "a claim reads the study " + study + ", and does not list it");
    }
  }

  /** The layouts that the studies are of. */
  public Layouts layouts() {
    return evidence.setting.layouts();
  }

  /** Whether this run has the time for a study under this reading. */
  public boolean affords(Study study) {
    boolean full = evidence.setting.full();
    // Nine layouts are few enough for every reading to get the figures that the paper prints.
    boolean few = full || layouts().typed();
    return switch (study) {
      case BOUNDS -> full || reading.hasOurBudget();
      case UPPER_BOUND -> few || reading.hasOurBudget();
      case UNIFORM_DEMAND -> true;
      case MEDIAN_POLICY -> few || reading.hasOurBudget() || heuristicDepartures <= 1;
      case OTHER_POLICIES -> few || heuristicDepartures <= 1;
      case BLOCKING -> heuristicDepartures <= (full ? 1 : 0);
    };
  }

  /**
   * Whether each way in which this reading departs from ours bears on one of {@code studies}. If
   * not, they only repeat the results of a reading nearer to ours.
   */
  public boolean everyDepartureBearsOn(Set<Study> studies) {
    boolean heuristic = !Set.of(Study.BOUNDS, Study.UPPER_BOUND).containsAll(studies);
    return (heuristic || reading.equals(reading.ofProgram()))
        && (studies.contains(Study.UPPER_BOUND) || reading.equals(reading.ofHeuristic()));
  }

  private Growth growth(Study study) {
    requireAllowed(study);
    return evidence.growthUnder(reading);
  }

  private HeuristicStudy heuristicStudy(Study study) {
    requireAllowed(study);
    return evidence.heuristicUnder(reading);
  }

  /** The grid and its settings. */
  public Scenario scenario() {
    return evidence.scenario;
  }

  /** v: the variable cells in a cluster of greatest demand, once demand has begun to grow. */
  public int variableInCluster(Layout layout) {
    return evidence.variableInCluster(layout);
  }

  /** L_r. The same cells conflict under every budget that a reading takes, so one study serves. */
  public Series clusterBound() {
    return evidence.growth.clusterBound.get();
  }

  /** R*, or its best plan if it was not proven. Like L_r, it is the same under every reading. */
  public Series reuseDistanceOptimum() {
    return evidence.growth.reuseDistanceOptimum.get();
  }

  /** L_c. */
  public Series windowBound() {
    return growth(Study.BOUNDS).windowBound.get();
  }

  /** C*, or its best plan if it was not proven. */
  public Series optimum() {
    return growth(Study.BOUNDS).optimum.get();
  }

  /** The least that C* − R* can be. */
  public Series leastGap() {
    return growth(Study.BOUNDS).leastOptimum().minus(reuseDistanceOptimum());
  }

  /** The most that it can be. The two agree where both optima are proven. */
  public Series mostGap() {
    return optimum().minus(evidence.growth.leastReuseDistanceOptimum());
  }

  /** U, from the reading's plan for step 0. */
  public Series upperBound() {
    Growth growth = growth(Study.UPPER_BOUND);
    return reading.start() == PaperReading.Start.TILING
        ? growth.upperBoundFromTiling.get()
        : growth.upperBound.get();
  }

  /** U, from the tiling at step 0. */
  public Series upperBoundFromTiling() {
    return growth(Study.BOUNDS).upperBoundFromTiling.get();
  }

  /** H, the heuristic's channels under linear growth. */
  public Series heuristic(Policy policy) {
    HeuristicStudy study =
        heuristicStudy(policy == Policy.MEDIAN ? Study.MEDIAN_POLICY : Study.OTHER_POLICIES);
    return heuristicDepartures == 0
        ? evidence.growth.heuristic(policy).get()
        : study.growth(policy);
  }

  /** H when every cell needs {@code units} channels. */
  public int uniformChannels(int units) {
    return heuristicStudy(Study.UNIFORM_DEMAND).uniform(units);
  }

  /** The heuristic's work on layouts a to i, by the factor on their demand. */
  public Map<Integer, Long> work() {
    return heuristicStudy(Study.MEDIAN_POLICY).work.get();
  }

  /** The blocking simulation, for each layout. */
  public List<Blocking> blocking() {
    return heuristicStudy(Study.BLOCKING).blocking.get();
  }
}
