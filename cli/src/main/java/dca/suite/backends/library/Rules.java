package dca.suite.backends.library;

import dca.demand.Demand;
import dca.io.Json;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.suite.backends.campaign.Problem;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The seeded rules that make the library's instances. instances/README.md states them in words. */
final class Rules {
  /** The rows and columns of a family's grids. Its other networks have as many cells. */
  private static final int[][] SHAPES = {{3, 4}, {4, 4}, {4, 5}, {5, 5}, {5, 6}, {6, 6}, {7, 7}};

  /** The busy cells' demand: step 3 of the paper's ten. */
  private static final int BUSY = 4;

  /**
   * The standard deviation of a site's coordinates from its town's centre, in units in which towns
   * are 4 apart.
   */
  private static final double TOWN_WIDTH = 1;

  /** The standard deviation of shadowing in dB, a usual figure outdoors. */
  private static final double SHADOWING = 8;

  private static final int NUMERICS = 12;

  /**
   * Against a threshold of 10 dB: a conflict, a tie, halves and quarters of a budget, and next to
   * nothing.
   */
  private static final int[] AWKWARD_DB = {
    -5, -10, -10, -13, -16, -20, -70, -75, -80, -85, -90, -95
  };

  private Rules() {}

  /**
   * An instance before it is solved.
   *
   * @param name its name
   * @param family its rule
   * @param ending its file's ending
   * @param text its file
   * @param held the fixed part, in a locality model
   */
  record Draft(
      String name, String family, String ending, String text, Optional<Problem.Held> held) {
    Draft(String name, String family, Json instance) {
      this(name, family, "json", instance.toString(), Optional.empty());
    }

    String file() {
      return name + "." + ending;
    }
  }

  /** Each instance draws from a generator of its own, seeded by its name. */
  static Random randomFor(String name) {
    return new Random(new SplittableRandom(name.hashCode()).nextLong());
  }

  static List<Draft> all() {
    List<Draft> drafts = new ArrayList<>();
    drafts.add(corner("easy-3x3", 3, 3));
    drafts.add(corner("easy-4x4", 4, 2));
    drafts.add(corner("medium-5x5", 5, 4));
    drafts.add(corner("hard-7x7", 7, 6));
    for (int[] shape : SHAPES) {
      int rows = shape[0];
      int columns = shape[1];
      drafts.add(hotSpots("b2", rows, columns, BUSY, false, Radio.B2));
      drafts.add(hotSpots("b3", rows, columns, BUSY, false, Radio.B3));
      drafts.add(hotSpots("hexagons", rows, columns, BUSY, true, Radio.B2));
      drafts.add(highDemand(rows, columns));
      drafts.add(towns(rows * columns));
      drafts.add(shadowed(rows, columns));
    }
    IntStream.range(0, SHAPES.length + 1)
        .forEach(layout -> drafts.add(locality(layout, 1 + layout / 2, layout % 2)));
    IntStream.rangeClosed(1, NUMERICS).forEach(number -> drafts.add(awkward(number)));
    drafts.add(hotSpots("open", 16, 16, 6, false, Radio.B2));
    drafts.add(hotSpots("open", 17, 17, 6, true, Radio.B2));
    drafts.add(hotSpots("open", 18, 18, 6, false, Radio.B3));
    drafts.addAll(RadioRules.all());
    return drafts;
  }

  private static Json grid(
      String name, Demand demand, int columns, boolean hexagonal, double threshold) {
    int[] units = demand.toArray();
    return Json.versioned(1)
        .put("name", name)
        .put("radio", new Json().put("threshold", threshold))
        .put("geometry", hexagonal ? "hexagonal" : "square")
        .put(
            "demand",
            IntStream.range(0, units.length / columns)
                .mapToObj(row -> Arrays.copyOfRange(units, row * columns, (row + 1) * columns))
                .toList());
  }

  /** The bottom left square of our layout b, with the variable cells at a demand. */
  private static Draft corner(String name, int side, int busy) {
    Layout layout = PaperLayouts.first(2).get(1);
    int[] cells =
        IntStream.range(0, side * side)
            .map(cell -> (layout.rows() - side + cell / side) * layout.columns() + cell % side)
            .toArray();
    return new Draft(
        name,
        "corners",
        grid(name, layout.demand(busy).restrictedTo(cells), side, false, Radio.B2));
  }

  private static Demand hotSpotDemand(int rows, int columns, int busy, Random random) {
    return Layout.bernoulli(rows, columns, PaperLayouts.VARIABLE_SHARE, random).demand(busy);
  }

  private static Draft hotSpots(
      String family, int rows, int columns, int busy, boolean hexagonal, double threshold) {
    String name = family + "-" + rows + "x" + columns;
    return new Draft(
        name,
        family,
        grid(
            name,
            hotSpotDemand(rows, columns, busy, randomFor(name)),
            columns,
            hexagonal,
            threshold));
  }

  private static Draft highDemand(int rows, int columns) {
    String name = "high-" + rows + "x" + columns;
    return new Draft(
        name,
        "high",
        grid(
            name,
            Demand.of(randomFor(name).ints((long) rows * columns, 0, 21).toArray()),
            columns,
            false,
            Radio.B2));
  }

  private static Draft towns(int sites) {
    String name = "towns-" + sites;
    Random random = randomFor(name);
    StringBuilder text = new StringBuilder("id,x_km,y_km,demand\n");
    for (int site = 1; site <= sites; site++) {
      text.append(
          Text.format(
              "s%d,%.3f,%.3f,%d\n",
              site,
              4 * (site % 3) + TOWN_WIDTH * random.nextGaussian(),
              TOWN_WIDTH * random.nextGaussian(),
              1 + random.nextInt(3)));
    }
    return new Draft(name, "towns", "csv", text.toString(), Optional.empty());
  }

  private static Json matrix(String name, List<int[]> decibels, double thresholdDb, Demand demand) {
    return Json.versioned(1)
        .put("name", name)
        .put("radio", new Json().put("thresholdDb", thresholdDb))
        .put("gainUnit", "dB")
        .put("gains", decibels)
        .put("demand", demand.toArray());
  }

  /**
   * The paper's gains, each direction shadowed on its own, in whole dB under the cell's own signal.
   */
  private static Draft shadowed(int rows, int columns) {
    String name = "shadowed-" + rows + "x" + columns;
    Random random = randomFor(name);
    Network plain = Network.squareGrid(rows, columns, Radio.PAPER);
    int[][] decibels = new int[plain.size()][plain.size()];
    for (int at = 0; at < decibels.length; at++) {
      for (int from = 0; from < decibels.length; from++) {
        double mean = 10 * StrictMath.log10(plain.gain(at, from) / plain.gain(at, at));
        decibels[at][from] =
            at == from ? 0 : (int) Math.round(mean + SHADOWING * random.nextGaussian());
      }
    }
    return new Draft(
        name,
        "shadowed",
        matrix(name, List.of(decibels), 44.4, hotSpotDemand(rows, columns, BUSY, random)));
  }

  private static Draft awkward(int number) {
    String name = "numerics-" + number;
    Random random = randomFor(name);
    int cells = 8 + number / 2;
    List<int[]> decibels =
        IntStream.range(0, cells)
            .mapToObj(
                at ->
                    IntStream.range(0, cells)
                        .map(from -> at == from ? 0 : AWKWARD_DB[random.nextInt(AWKWARD_DB.length)])
                        .toArray())
            .toList();
    return new Draft(
        name,
        "numerics",
        matrix(name, decibels, 10, Demand.of(random.ints(cells, 1, 3).toArray())));
  }

  /** A step of one of our layouts, after the heuristic's plan for the step before (Section 3.4). */
  private static Draft locality(int index, int step, int size) {
    String name = "locality-" + (char) ('a' + index) + "-t" + step + "-g" + size;
    Layout layout = PaperLayouts.first(index + 1).get(index);
    TunedHeuristic heuristic = new TunedHeuristic(PaperGrid.GRID, Policy.MEDIAN);
    int[] variable = layout.variableCells().stream().mapToInt(Integer::intValue).toArray();
    int[] growth = new int[PaperGrid.GRID.size()];
    Arrays.stream(variable).forEach(cell -> growth[cell] = 1);
    Plan start =
        Plan.ofPatterns(
            growth.length,
            Stream.of(layout.demand(step), Demand.of(growth))
                .flatMap(demand -> heuristic.plan(demand).patterns().stream())
                .toList());
    int[] sizes = PaperGrid.GRID.geometry().localitySizes(variable);
    List<Integer> held =
        IntStream.range(0, sizes.length).filter(cell -> sizes[cell] > size).boxed().toList();
    String text = grid(name, layout.demand(step + 1), layout.columns(), false, Radio.B2).toString();
    return new Draft(name, "locality", "json", text, Optional.of(new Problem.Held(start, held)));
  }
}
