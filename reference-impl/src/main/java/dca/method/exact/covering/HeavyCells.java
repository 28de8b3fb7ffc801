package dca.method.exact.covering;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.method.exact.covering.ColumnGeneration.Relaxation;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * Certifies as much of the LP's bound as it can, where exact pricing of all cells is out of reach.
 *
 * <p>The LP's prices fall steeply away from the hot spots. The many cheap cells add little to its
 * value, but every twenty of them make exact pricing about ten times as slow. No part of a network
 * needs more channels than the whole, so the dearest cells alone give a certificate too.
 *
 * <p>First it <i>narrows</i>: it solves the LP roughly, drops the cheapest cells, and does the same
 * with the rest, until exact pricing is quick. Then it <i>widens</i> through the same parts, and
 * prices a part exactly only if its LP would prove a further channel.
 */
public final class HeavyCells {
  /** The rounds of column generation after which the prices rank the cells well enough. */
  private static final int ROUGH_ROUNDS = 30;

  /** Exact pricing is quick if it ends within this many nodes: under a tenth of a second. */
  private static final long QUICK_NODES = 400_000;

  /** The nodes for a part's exact pricing, some seconds' worth. They double when they run out. */
  private static final long FIRST_NODES = 32_000_000;

  /**
   * A part keeps this share of the cells: near 100 cells, a third of the time for exact pricing.
   */
  private static final double KEPT_SHARE = 0.9;

  /** On a grid, exact pricing of more cells is hopeless. So down to here the steps are longer. */
  private static final int FAR_CELLS = 170;

  private static final double FAR_KEPT_SHARE = 0.75;

  /** Some cells in rising order, with the LP of their own network. */
  private record Part(int[] cells, ColumnGeneration lp) {}

  private final Network network;
  private final Demand demand;
  private final IntFunction<CoveringProgram> programs;
  private final SplittableRandom random;

  /** The parts that may yet prove more, smallest first. */
  private final Deque<Part> parts = new ArrayDeque<>();

  private boolean narrowing = true;
  private long nodes = FIRST_NODES;

  /** Starts from some cells, in rising order, and patterns that can meet their demand. */
  public HeavyCells(
      Network network,
      Demand demand,
      int[] cells,
      List<ReusePattern> patterns,
      IntFunction<CoveringProgram> programs,
      SplittableRandom random) {
    this.network = network;
    this.demand = demand;
    this.programs = programs;
    this.random = random;
    addPart(cells, patterns.stream().map(pattern -> pattern.within(cells)).toList());
  }

  private void addPart(int[] cells, List<ReusePattern> seeds) {
    parts.push(
        new Part(
            cells,
            new ColumnGeneration(
                network.restrictedTo(cells), demand.restrictedTo(cells), seeds, programs, random)));
  }

  /** Whether even the part of all the cells has nothing more to prove. */
  public boolean isFinished() {
    return parts.isEmpty();
  }

  /**
   * Works on one part, and gives any certificate that proves more than {@code known}.
   *
   * @param pause stops the work on an LP, which the next call takes up again
   * @param end stops exact pricing too, which cannot be taken up again
   */
  public Optional<Certificate> raise(int known, Deadline pause, Deadline end) {
    Part part = parts.getFirst();
    Optional<Certificate> found =
        narrowing ? narrow(part, known, pause, end) : widen(part, known, pause, end);
    return found.map(
        proof -> Certificate.on(demand, part.cells(), proof.weightArray(), proof.cap()));
  }

  private Optional<Certificate> narrow(Part part, int known, Deadline pause, Deadline end) {
    Relaxation rough = part.lp().relaxRoughly(known, ROUGH_ROUNDS, pause).orElse(null);
    if (rough == null) {
      return Optional.empty();
    }
    if (rough.channels() <= known) {
      narrowing = false;
      return Optional.empty();
    }
    Effort quick = new Effort(QUICK_NODES, end);
    Optional<Certificate> found = part.lp().certifyMeanDuals(quick);
    narrowing = quick.exhausted();
    if (narrowing) {
      int size = part.cells().length;
      int[] kept =
          Arrays.stream(part.lp().dearestFirst())
              .limit((long) (size * (size > FAR_CELLS ? FAR_KEPT_SHARE : KEPT_SHARE)))
              .sorted()
              .toArray();
      addPart(
          Arrays.stream(kept).map(place -> part.cells()[place]).toArray(),
          rough.patterns().stream().map(pattern -> pattern.within(kept)).toList());
    }
    return found.filter(certificate -> certificate.bound() > known);
  }

  private Optional<Certificate> widen(Part part, int known, Deadline pause, Deadline end) {
    Effort effort = new Effort(nodes, end);
    Optional<Certificate> found = part.lp().raise(known, effort, pause);
    if (effort.exhausted()) {
      nodes = 2 * Math.min(nodes, Long.MAX_VALUE / 2);
    } else if (found.isEmpty() && !pause.expired()) {
      parts.pop();
    }
    return found;
  }
}
