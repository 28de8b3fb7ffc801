package dca.formulation;

import dca.demand.Demand;
import dca.formulation.pattern.Channel;
import dca.mip.Backend;
import dca.mip.Encoding;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.AssignmentVariables;
import dca.paper.PrintedCip;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A formulation whose bound does not depend on a solver's tolerances: it is built on {@link
 * RoundedGains}, and solved again with {@link OverloadCuts} until its plan passes the checker.
 */
record SafeModel(
    Network network,
    Demand demand,
    Encoding encoding,
    Predicate<List<int[]>> addCuts,
    UnaryOperator<Plan> mend) {

  /** The whole problem, on at most {@code channels} channels. */
  static SafeModel of(Formulation formulation, Network network, Demand demand, int channels) {
    if (formulation == Formulation.PATTERNS) {
      // Its coefficients are all 1 and its patterns all valid, so there is nothing to round.
      Encoding cover = formulation.build(network, demand, channels);
      return new SafeModel(network, demand, cover, patterns -> false, plan -> plan);
    }
    Formulation.requireFits(network.size(), channels);
    Network rounded = RoundedGains.of(network);
    Encoding cip = formulation.build(rounded, demand, channels);
    return withCuts(network, rounded, demand, cip, channels, plan -> mended(network, plan));
  }

  /** CIP_t with some cells held to their channels in a plan. Mending might move those cells. */
  static SafeModel keeping(int[] cells, Plan plan, Network network, Demand demand) {
    Formulation.requireFits(network.size(), plan.channels());
    Network rounded = RoundedGains.of(network);
    PrintedCip cip = new PrintedCip(rounded, demand, plan.channels());
    for (int cell : cells) {
      cip.keep(cell, plan);
    }
    return withCuts(network, rounded, demand, cip, plan.channels(), unmended -> unmended);
  }

  private static SafeModel withCuts(
      Network network,
      Network rounded,
      Demand demand,
      Encoding cip,
      int channels,
      UnaryOperator<Plan> mend) {
    int[][] holds = AssignmentVariables.holdsIndices(network.size(), channels);
    OverloadCuts cuts = new OverloadCuts(network, rounded, cip.model(), holds);
    return new SafeModel(network, demand, cip, cuts::addFor, mend);
  }

  /**
   * Solves until plan and bound meet, the deadline comes, or the solver has no more to say.
   *
   * @param known a solution whose plan the model allows
   * @param warm whether each solve starts from the best plan so far
   */
  Solution improve(Solution known, boolean warm, Backend backend, SolveOptions options) {
    Solution best = known;
    Optional<Plan> found;
    do {
      MipResult result =
          backend.solve(
              encoding.model(),
              warm ? options.startingFrom(encoding.encode(best.plan())) : options);
      found = result.values().map(encoding::decode);
      best =
          found
              .map(mend)
              .filter(plan -> PlanChecker.check(network, demand, plan).valid())
              .map(best::improvedBy)
              .orElse(best)
              .provenAtLeast(result.countBound());
    } while (!best.optimal()
        && !options.deadline().expired()
        && found.map(Plan::patterns).filter(addCuts).isPresent());
    return best;
  }

  /** Mends a solver's plan, so that a solve that meets its deadline is not lost to one overload. */
  private static Plan mended(Network network, Plan plan) {
    List<int[]> patterns = plan.patterns();
    IntStream channels =
        IntStream.range(0, patterns.size())
            .flatMap(k -> Arrays.stream(patterns.get(k)).map(cell -> k));
    int[] cells = patterns.stream().flatMapToInt(Arrays::stream).toArray();
    return Channel.mended(network, cells, channels.toArray());
  }
}
