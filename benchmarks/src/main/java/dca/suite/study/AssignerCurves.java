package dca.suite.study;

import static java.util.Objects.requireNonNull;

import dca.dynamic.internal.Curve;
import dca.dynamic.internal.ErlangOffer;
import dca.dynamic.internal.Floor;
import dca.dynamic.internal.Offer;
import dca.dynamic.internal.Outcome;
import dca.dynamic.internal.StaticPlan;
import dca.dynamic.internal.StepOffer;
import dca.dynamic.internal.Strategy;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.network.Network;
import dca.simulation.BlockingCurve;
import dca.suite.system.Progress;
import dca.suite.text.DataTable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Blocking under several assigners, all on the same traffic.
 *
 * @param target the blocking to stay under
 * @param curves by assigner, in the order asked for
 * @param floor by channels, a blocking that no assigner goes under; empty if it was not computed
 * @param erlangB by channels, what Erlang B gives for the static plan, where that applies
 */
public record AssignerCurves(
    double target,
    Map<Strategy, Curve> curves,
    NavigableMap<Integer, Double> floor,
    Map<Integer, Double> erlangB) {
  /** The checker takes longer than most assigners, so it sees every state of one run in thirty. */
  private static final int CHECKED_RUNS = 1;

  /**
   * What to simulate.
   *
   * @param network the cells
   * @param offer their traffic
   * @param options the assigners' own
   * @param counts the numbers of channels; if there are none, those around the target
   * @param target the blocking to stay under
   */
  public record Setup(
      Network network,
      Offer offer,
      Strategy.Options options,
      List<Integer> counts,
      double target) {}

  /** Simulates each assigner in turn, on all cores. */
  public static AssignerCurves simulate(Setup setup, List<Strategy> strategies) {
    Map<Strategy, Curve> curves = new LinkedHashMap<>();
    try (Progress progress = new Progress("Assigners", strategies.size())) {
      for (Strategy strategy : strategies) {
        curves.put(strategy, curve(setup, strategy));
        progress.step();
      }
    }
    Network network = setup.network();
    Set<Integer> counts = new TreeSet<>();
    curves.values().forEach(curve -> counts.addAll(curve.outcomes().keySet()));
    Map<Integer, Double> erlangB = new TreeMap<>();
    if (setup.offer() instanceof ErlangOffer loads && curves.containsKey(Strategy.FIXED)) {
      for (int channels : curves.get(Strategy.FIXED).outcomes().keySet()) {
        erlangB.put(
            channels,
            loads.erlangB(StaticPlan.of(network, loads, channels, setup.options().seed())));
      }
    }
    return new AssignerCurves(
        setup.target(),
        curves,
        Floor.whyNone(network).isEmpty()
            ? Floor.of(network, setup.offer(), counts)
            : new TreeMap<>(),
        erlangB);
  }

  private static Curve curve(Setup setup, Strategy strategy) {
    Network network = setup.network();
    Offer offer = setup.offer();
    IntFunction<Outcome> simulation =
        channels ->
            Outcome.simulate(
                network,
                offer,
                strategy.assigners(network, offer, channels, setup.options()),
                channels,
                CHECKED_RUNS);
    if (!setup.counts().isEmpty()) {
      return Curve.at(setup.counts(), simulation);
    }
    if (strategy == Strategy.HEURISTIC && offer instanceof StepOffer steps) {
      // One pass gives its blocking at every count. Its moves and time need a run for each.
      BlockingCurve whole = steps.underHeuristic(setup.options().policy());
      return Curve.of(whole)
          .updatedBy(Curve.at(List.of(Math.max(1, whole.channelsFor(setup.target()))), simulation));
    }
    int[] mean =
        IntStream.range(0, network.size())
            .map(cell -> (int) Math.ceil(offer.meanDemand(cell)))
            .toArray();
    int first = new Heuristic(network, Policy.MEDIAN).assign(mean, (holders, count) -> {});
    return Curve.around(Math.max(1, first), setup.target(), simulation);
  }

  /** One assigner's curve. */
  public Curve curve(Strategy strategy) {
    return requireNonNull(curves.get(strategy));
  }

  /** The channels that any assigner needs for the target, as far as the floor shows. */
  public OptionalInt floorChannels() {
    return floor.descendingMap().entrySet().stream()
        .filter(entry -> entry.getValue() >= target)
        .mapToInt(entry -> entry.getKey() + 1)
        .findFirst();
  }

  /** A row for each assigner, at the fewest channels that keep it under the target. */
  public DataTable summary() {
    DataTable table =
        new DataTable(
            "assigners",
            "assigner",
            "channels",
            "for the whole interval",
            "blocking",
            "low",
            "high",
            "moves per call",
            "cut-offs per call",
            "microseconds per decision");
    curves.forEach(
        (strategy, curve) ->
            curve
                .channelsFor(target)
                .ifPresent(
                    channels -> {
                      Outcome outcome = requireNonNull(curve.outcomes().get(channels));
                      OptionalInt surely = curve.channelsSurelyFor(target);
                      table.add(
                          strategy,
                          channels,
                          surely.isPresent() ? (Object) surely.getAsInt() : Double.NaN,
                          outcome.blocking().blocking(),
                          outcome.blocking().low(),
                          outcome.blocking().high(),
                          outcome.movesPerCall(),
                          outcome.cutOffsPerCall(),
                          outcome.microsPerDecision());
                    }));
    return table;
  }

  /**
   * Every figure of some assigners, with a row for each count.
   *
   * @param averageChannels C_avg, for the paper's load γ; NaN if there is none
   */
  public DataTable table(Collection<Strategy> strategies, double averageChannels) {
    DataTable table =
        new DataTable(
            "blocking-by-assigner",
            "channels",
            "gamma",
            "blocking",
            "low",
            "high",
            "blocked calls",
            "assigner",
            "floor",
            "erlang b",
            "moves per call",
            "cut-offs per call",
            "microseconds per decision",
            "microseconds per call",
            "rounds per decision",
            "messages per call");
    for (Strategy strategy : strategies) {
      curve(strategy)
          .outcomes()
          .forEach(
              (channels, outcome) ->
                  table.add(
                      channels,
                      averageChannels / channels,
                      outcome.blocking().blocking(),
                      outcome.blocking().low(),
                      outcome.blocking().high(),
                      outcome.blocking().blocked(),
                      strategy,
                      floor.getOrDefault(channels, Double.NaN),
                      strategy == Strategy.FIXED
                          ? erlangB.getOrDefault(channels, Double.NaN)
                          : Double.NaN,
                      outcome.movesPerCall(),
                      outcome.cutOffsPerCall(),
                      outcome.microsPerDecision(),
                      outcome.microsPerCall(),
                      outcome.roundsPerDecision(),
                      outcome.messagesPerCall()));
    }
    return table;
  }
}
