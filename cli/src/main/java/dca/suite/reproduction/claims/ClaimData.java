package dca.suite.reproduction.claims;

import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.suite.common.text.DataTable;
import dca.suite.reproduction.study.Blocking;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Growth;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Series;
import dca.suite.reproduction.study.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables in the folder evidence, from which anyone can recount a claim. Layouts count from 1.
 */
public final class ClaimData {
  /** Where they go, within a run's folder. */
  public static final String FOLDER = "evidence";

  /** A figure that each step of linear growth has, under the paper's symbol. */
  enum Column {
    L_R("L_r"),
    L_C("L_c"),
    R("R*"),
    C("C*"),
    U("U"),
    U_FROM_TILING("U from tiling"),
    H("H"),
    H_MINIMUM("H minimum"),
    H_MAXIMUM("H maximum"),
    V("v"),
    SPREAD("mean distance"),
    C_AVG("C_avg"),
    H_AT_PEAK("H at uniform 10");

    private final String symbol;

    Column(String symbol) {
      this.symbol = symbol;
    }
  }

  /** A column's values, and the number of layouts that it covers. */
  private record Values(int layouts, BiFunction<Integer, Integer, Number> atStep) {
    static Values of(Series series) {
      return new Values(series.size(), series::at);
    }

    static Values ofLayouts(Measurements under, Function<Layout, Number> value) {
      List<Layout> all = under.layouts().all();
      return new Values(all.size(), (layout, step) -> value.apply(all.get(layout)));
    }
  }

  private ClaimData() {}

  private static Values values(Column column, Measurements under) {
    return switch (column) {
      case L_R -> Values.of(under.clusterBound());
      case L_C -> Values.of(under.windowBound());
      case R -> Values.of(under.reuseDistanceOptimum());
      case C -> Values.of(under.optimum());
      case U -> Values.of(under.upperBound());
      case U_FROM_TILING -> Values.of(under.upperBoundFromTiling());
      case H -> Values.of(under.heuristic(Policy.MEDIAN));
      case H_MINIMUM -> Values.of(under.heuristic(Policy.MINIMUM));
      case H_MAXIMUM -> Values.of(under.heuristic(Policy.MAXIMUM));
      case V -> Values.ofLayouts(under, under::variableInCluster);
      case SPREAD -> Values.ofLayouts(under, PolicyClaims::meanDistance);
      case H_AT_PEAK ->
          Values.ofLayouts(under, layout -> under.uniformChannels(SavingsClaims.PEAK));
      case C_AVG ->
          new Values(
              under.layouts().all().size(),
              (layout, step) ->
                  BlockingClaims.averageChannels(under.heuristic(Policy.MEDIAN))
                      .applyAsDouble(layout));
    };
  }

  /** A row for each step of each layout that all these columns cover. */
  static Function<Evidence, DataTable> steps(Column... columns) {
    return evidence ->
        steps(
            evidence,
            Stream.of(columns).map(column -> column.symbol).toList(),
            Stream.of(columns).map(column -> values(column, evidence.ours)).toList());
  }

  private static DataTable steps(Evidence evidence, List<String> symbols, List<Values> columns) {
    DataTable table = DataTable.joined("steps", List.of("layout", "t", "demand"), symbols);
    for (int layout = 0;
        layout < columns.stream().mapToInt(Values::layouts).min().orElseThrow();
        layout++) {
      for (int step = 0; step < PaperLayouts.STEPS; step++) {
        List<Object> row =
            new ArrayList<>(
                List.of(
                    layout + 1,
                    step,
                    evidence.setting.layouts().all().get(layout).demand(step + 1).total()));
        for (Values column : columns) {
          row.add(column.atStep().apply(layout, step));
        }
        table.add(row.toArray());
      }
    }
    return table;
  }

  /** Both optima at B3, on layouts a to i. */
  static DataTable optimaAtB3(Evidence evidence) {
    Growth growth = evidence.growthAtB3;
    return steps(
        evidence,
        List.of("R*", "C*"),
        List.of(Values.of(growth.reuseDistanceOptimum.get()), Values.of(growth.optimum.get())));
  }

  /** A row for each layout, with each policy's blocking on C_avg channels. */
  static DataTable blocking(Evidence evidence) {
    DataTable table =
        DataTable.joined(
            "blocking",
            List.of("layout", "C_avg", "C at 1%"),
            Stream.of(Policy.values()).map(policy -> "blocking " + policy).toList());
    int number = 0;
    for (Blocking layout : evidence.ours.blocking()) {
      table.addJoined(
          List.of(++number, layout.averageChannels(), layout.channelsAtOnePercent()),
          Stream.of(Policy.values()).map(layout::atAverageLoad).toList());
    }
    return table;
  }

  /** The heuristic's work, by the factor on its demand. */
  static DataTable work(Evidence evidence) {
    DataTable table = new DataTable("work", "scale", "work");
    evidence.ours.work().forEach(table::add);
    return table;
  }

  /**
   * Saves a table for each empirical claim that was judged, and the sets of nine that were drawn.
   */
  public static void save(Judgements judgements, Evidence evidence) {
    Path folder = evidence.setting.folder().resolve(FOLDER);
    judgements
        .findings()
        .forEach(
            (claim, finding) -> {
              if (claim.kind() == Claim.Kind.EMPIRICAL) {
                claim
                    .data()
                    .map(data -> data.apply(evidence))
                    .orElseGet(
                        () ->
                            new DataTable("value", "paper", "ours", "verdict")
                                .add(claim.paper(), finding.measured(), finding.verdict()))
                    .named(claim.id())
                    .saveIn(folder);
              }
            });
    Layouts layouts = evidence.setting.layouts();
    for (int count : Set.copyOf(List.of(layouts.all().size(), layouts.costly().size()))) {
      DataTable sets =
          new DataTable(
              String.valueOf(count),
              IntStream.range(0, Setting.NINE)
                  .mapToObj(place -> "member " + (place + 1))
                  .toArray(String[]::new));
      Ensemble.sets(count)
          .forEach(set -> sets.add(Arrays.stream(set).mapToObj(layout -> layout + 1).toArray()));
      sets.saveIn(folder.resolve("sets"));
    }
  }
}
