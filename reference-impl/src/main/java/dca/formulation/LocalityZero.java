package dca.formulation;

import dca.demand.Demand;
import dca.formulation.pattern.PatternSearch;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.LocalityAlgorithm;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * I_t^0 as a small covering problem, which a solver finishes in milliseconds.
 *
 * <p>Cells whose demand has not changed keep their channels. Each kept channel then picks one set
 * of the changed cells that fits beside its holders, and new channels pick any pattern of them.
 */
public final class LocalityZero {
  /** With more patterns than this, the printed model is the smaller one. */
  private static final int MAX_PATTERNS = 50_000;

  private final Network network;
  private final Demand demand;
  private final PatternCover cover;

  private LocalityZero(Network network, Demand demand, PatternCover cover) {
    this.network = network;
    this.demand = demand;
    this.cover = cover;
  }

  /**
   * Builds the model, unless the changed cells have too many patterns to list.
   *
   * @param previous the last step's plan, without surplus
   */
  public static Optional<LocalityZero> build(
      Network network, Plan previous, Demand demand, Deadline deadline) {
    int[] changed = LocalityAlgorithm.changedCells(previous, demand);
    int[] free = Arrays.stream(changed).filter(cell -> demand.at(cell) > 0).toArray();
    List<int[]> kept =
        previous.patterns().stream()
            .map(
                pattern ->
                    Arrays.stream(pattern)
                        .filter(cell -> Arrays.binarySearch(changed, cell) < 0)
                        .toArray())
            .filter(pattern -> pattern.length > 0)
            .toList();
    List<int[]> fresh =
        PatternSearch.allMaximal(network, free, MAX_PATTERNS, deadline).orElse(null);
    if (fresh == null) {
      return Optional.empty();
    }
    List<List<int[]>> choices = new ArrayList<>();
    for (int[] holders : kept) {
      List<int[]> joining =
          PatternSearch.allMaximal(network, free, MAX_PATTERNS, deadline, holders).orElse(null);
      if (joining == null) {
        return Optional.empty();
      }
      choices.add(
          joining.stream()
              .map(
                  cells ->
                      IntStream.concat(Arrays.stream(holders), Arrays.stream(cells))
                          .sorted()
                          .toArray())
              .toList());
    }
    return Optional.of(new LocalityZero(network, demand, new PatternCover(demand, choices, fresh)));
  }

  /** The best plan for locality 0 on the solver's word, if the patterns can be listed. */
  public static Plan optimum(Network network, Plan previous, Demand demand, Backend backend) {
    return build(network, previous, demand, Deadline.never())
        .flatMap(model -> model.optimum(backend, Deadline.never()))
        .orElseThrow();
  }

  /** The checked plan that the solver calls optimal, unless the deadline comes first. */
  public Optional<Plan> optimum(Backend backend, Deadline deadline) {
    MipResult result = backend.solve(model(), SolveOptions.until(deadline));
    return result
        .values()
        .filter(unused -> result.status() == MipResult.Status.OPTIMAL)
        .flatMap(this::decode);
  }

  /** The plan for some values of the variables, if the checker passes it. */
  public Optional<Plan> decode(double[] values) {
    return Optional.of(cover.decode(values))
        .filter(plan -> PlanChecker.check(network, demand, plan).valid());
  }

  /** The integer program. */
  public Model model() {
    return cover.model();
  }

  /** The best checked plan found by the deadline. */
  public Optional<Plan> solve(Backend backend, SolveOptions options) {
    return MipSolve.checkedPlan(network, demand, cover, backend.solve(cover.model(), options));
  }
}
