package dca.locality;

import dca.bounds.ClusterBound;
import dca.demand.Demand;
import dca.formulation.MipSolve;
import dca.formulation.PrintedCip;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.search.internal.fewchannels.FirstPlans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The upper-bound algorithm of Section 3.4: for each locality size g it solves CIP_t with the cells
 * outside the localities held to their last channels, and keeps the first of the best plans.
 */
@API(status = API.Status.INTERNAL)
public final class LocalityAlgorithm {
  /**
   * How long and how far to look.
   *
   * @param seconds the fixed part of each model's time limit; the paper's is 10. Each channel
   *     between the bounds adds a fiftieth of it, a factor that the paper leaves open.
   * @param maxLocality the largest g to try
   * @param warmStart whether each model starts from the best plan so far, and the last from the
   *     heuristic's if that is better; the paper solves them independently
   */
  public record Settings(double seconds, int maxLocality, boolean warmStart) {
    /** The paper's fixed limit on each model, in seconds. */
    public static final double PAPER_SECONDS = 10;
  }

  /**
   * One step's result.
   *
   * @param plan the checked plan behind U_ct, numbered to keep as much of the last one as possible
   * @param winner the least g that reached it
   * @param largest the largest g tried: g_max, unless the settings stop short
   * @param reassignments the calls that changed channel
   */
  public record Step(Plan plan, int winner, int largest, int reassignments) {}

  /** The paper leaves this factor open. It is small, so that the fixed part dominates. */
  private static final double SHARE_PER_CHANNEL = 0.02;

  private final Network network;
  private final Backend backend;
  private final SolveOptions options;
  private final Settings settings;
  private final @Nullable Consumer<String> wrongAnswers;

  /** If the options have a deadline, the models of a step share what is left of it equally. */
  public LocalityAlgorithm(
      Network network, Backend backend, SolveOptions options, Settings settings) {
    this(network, backend, options, settings, null);
  }

  private LocalityAlgorithm(
      Network network,
      Backend backend,
      SolveOptions options,
      Settings settings,
      @Nullable Consumer<String> wrongAnswers) {
    this.network = network;
    this.backend = backend;
    this.options = options;
    this.settings = settings;
    this.wrongAnswers = wrongAnswers;
  }

  /**
   * This algorithm on the model exactly as printed, without the guard of {@link MipSolve}: for
   * judging a solver. A provably wrong answer is described to the listener, and is not used.
   */
  public LocalityAlgorithm asPrinted(Consumer<String> listener) {
    return new LocalityAlgorithm(network, backend, options, settings, listener);
  }

  /** The step after a valid plan that has no surplus. */
  public Step next(Plan previous, Demand demand) {
    int[] changed = LocalityZero.changedCells(previous, demand);
    if (changed.length == 0) {
      return new Step(previous, 0, 0, 0);
    }
    int[] sizes = network.geometry().localitySizes(changed);
    int whole = Arrays.stream(sizes).max().orElseThrow();
    int largest = Math.min(settings.maxLocality(), whole);
    int lowerBound = ClusterBound.of(network, demand).bound();
    Plan best = onNewChannels(previous, demand);
    int winner = 0;
    for (int size = 0; size <= largest && best.channels() > lowerBound; size++) {
      double seconds =
          settings.seconds() * (1 + SHARE_PER_CHANNEL * (best.channels() - lowerBound));
      SolveOptions limited =
          options.atMost(
              Math.min(seconds, options.deadline().remainingSeconds() / (largest - size + 1)));
      Plan start =
          size == whole && settings.warmStart()
              ? fewer(best, FirstPlans.of(network, demand, options.deadline()))
              : best;
      Optional<LocalityZero> zero =
          size == 0
              ? LocalityZero.build(network, previous, demand, limited.deadline())
              : Optional.empty();
      Plan found =
          (zero.isPresent()
                  ? zero.get().solve(backend, limited)
                  : solveCip(demand, start, sizes, size, limited))
              .orElse(start);
      if (fewer(start, found).channels() < best.channels()) {
        best = fewer(start, found);
        winner = size;
      }
    }
    Plan plan =
        PlanChecker.require(
            network,
            demand,
            Relabelling.closestWithin(previous, best, best.channels(), options.deadline()));
    return new Step(plan, winner, largest, Relabelling.reassignments(previous, plan));
  }

  private static Plan fewer(Plan first, Plan second) {
    return second.channels() < first.channels() ? second : first;
  }

  /** A plan that every locality allows: all calls stay, and new demand gets new channels. */
  private Plan onNewChannels(Plan previous, Demand demand) {
    int[] extra =
        IntStream.range(0, demand.size())
            .map(cell -> Math.max(0, demand.at(cell) - previous.channelsOf(cell).length))
            .toArray();
    List<int[]> patterns = new ArrayList<>(previous.trimmedTo(demand).patterns());
    patterns.addAll(FirstPlans.of(network, Demand.of(extra), options.deadline()).patterns());
    return Plan.ofPatterns(demand.size(), patterns);
  }

  /**
   * I_t^g, with f_max set to the best plan so far. That plan came from a smaller locality, so it
   * has the fixed cells on the last step's channels, whatever numbers they now bear.
   */
  private Optional<Plan> solveCip(
      Demand demand, Plan best, int[] sizes, int size, SolveOptions limited) {
    if (limited.deadline().expired()) {
      return Optional.empty();
    }
    int[] kept = IntStream.range(0, sizes.length).filter(cell -> sizes[cell] > size).toArray();
    if (wrongAnswers == null) {
      return Optional.of(
          MipSolve.improveKeeping(
              network, demand, best, kept, settings.warmStart(), backend, limited));
    }
    PrintedCip cip = new PrintedCip(network, demand, best.channels());
    Arrays.stream(kept).forEach(cell -> cip.keep(cell, best));
    MipResult result =
        backend.solve(
            cip.model(), settings.warmStart() ? limited.startingFrom(cip.encode(best)) : limited);
    Optional<Plan> found = MipSolve.checkedPlan(network, demand, cip, result);
    if (found.isEmpty() && result.values().isPresent()) {
      wrongAnswers.accept("its plan for locality " + size + " fails the checker");
    }
    if (result.countBound() > found.orElse(best).channels()) {
      wrongAnswers.accept("its bound for locality " + size + " is above a checked plan");
    }
    return found;
  }
}
