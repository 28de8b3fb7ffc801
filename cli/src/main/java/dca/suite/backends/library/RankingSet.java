package dca.suite.backends.library;

import dca.formulation.Formulation;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.backends.campaign.Problem;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The set "ranking": many layouts of the paper's kind, of sizes that tell solvers apart. They are
 * drawn when needed, so a user can ask for a fresh <i>draw</i>. The set "sizes" is the trial that
 * chose those sizes, by the rule in instances/README.md.
 */
public final class RankingSet {
  public static final String NAME = "ranking";
  static final String TRIAL = "sizes";

  /** The time limit that the sizes were chosen for. */
  public static final double SECONDS = 2;

  private static final int LAYOUTS_IN_TRIAL = 12;

  /** Each size is ROWSxCOLUMNS-dDEMAND, with the demand of its variable cells. */
  private static final Map<Formulation, List<String>> TRIED =
      new EnumMap<>(
          Map.of(
              Formulation.PRINTED, ladder("2x4", "3x3", "2x5", "2x6", "2x7"),
              Formulation.STRENGTHENED, ladder("4x4", "3x6", "4x5", "3x7", "5x5"),
              Formulation.PATTERNS, ladder("4x5", "5x5")));

  private static final Map<Formulation, List<String>> CHOSEN =
      new EnumMap<>(
          Map.of(
              Formulation.PRINTED,
              List.of("3x3-d2", "3x3-d3", "3x3-d4", "2x5-d2"),
              Formulation.STRENGTHENED,
              Stream.concat(Stream.of("4x4-d2", "4x4-d3"), ladder("3x6", "4x5", "3x7").stream())
                  .toList(),
              Formulation.PATTERNS,
              List.of("5x5-d4")));

  /** Of each size: as many as four solvers finish in four minutes. */
  private static final int LAYOUTS = 10;

  private RankingSet() {}

  private static List<String> ladder(String... shapes) {
    return Stream.of(shapes)
        .flatMap(shape -> Stream.of(shape + "-d2", shape + "-d3", shape + "-d4"))
        .toList();
  }

  /** Whether this class draws the set of a name. */
  public static boolean draws(String set) {
    return set.equalsIgnoreCase(NAME) || set.equalsIgnoreCase(TRIAL);
  }

  /** One draw of such a set. Each size has a generator of its own. */
  static List<Problem> problems(String set, int draw) {
    boolean trial = set.equalsIgnoreCase(TRIAL);
    List<Problem> problems = new ArrayList<>();
    (trial ? TRIED : CHOSEN)
        .forEach(
            (formulation, sizes) -> {
              for (String size : sizes) {
                String family = formulation + "-" + size;
                int[] numbers = Stream.of(size.split("x|-d")).mapToInt(Integer::parseInt).toArray();
                Network grid = Network.squareGrid(numbers[0], numbers[1], Radio.PAPER);
                Random random = Rules.randomFor((trial ? TRIAL : NAME) + draw + family);
                List<Layout> layouts =
                    Stream.generate(() -> layout(numbers[0], numbers[1], random))
                        .distinct()
                        .limit(trial ? LAYOUTS_IN_TRIAL : LAYOUTS)
                        .toList();
                for (Layout layout : layouts) {
                  problems.add(
                      new Problem(
                          family + "-" + (layouts.indexOf(layout) + 1),
                          grid,
                          layout.demand(numbers[2]),
                          family,
                          List.of(formulation),
                          Optional.empty(),
                          Optional.empty()));
                }
              }
            });
    return problems;
  }

  /**
   * A fifth of the cells are variable. The paper leaves their number to chance, which would make
   * some layouts trivial.
   */
  private static Layout layout(int rows, int columns, Random random) {
    int variable = (int) Math.round(PaperLayouts.VARIABLE_SHARE * rows * columns);
    return new Layout(
        rows, columns, random.ints(0, rows * columns).distinct().limit(variable).boxed().toList());
  }
}
