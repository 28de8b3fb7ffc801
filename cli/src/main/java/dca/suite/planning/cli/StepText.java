package dca.suite.planning.cli;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.StepResult;
import dca.network.CellMap;
import dca.plan.BoundBasis;
import dca.plan.LowerBound;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.plan.Solution;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The figures of a solve's steps, as text. On a fixed spectrum the bound is on unserved calls. */
final class StepText {
  /** The rows of a summary. A longer series shows only its first and its last steps. */
  private static final int MAX_STEPS = 30;

  /** The most cells listed as having unserved calls. A saved plan has them all. */
  private static final int MAX_SHORT = 20;

  private StepText() {}

  /** A row for each step, and the totals. */
  static String summary(Instance instance, List<StepResult> results, boolean all) {
    boolean fixed = results.get(0).details().shortfall().isPresent();
    boolean bounded =
        results.stream().anyMatch(result -> result.details().reassignmentBound().isPresent());
    List<String> header = new ArrayList<>(List.of("step", "demand", "channels"));
    header.addAll(fixed ? List.of("unserved", "unserved bound") : List.of("lower bound"));
    header.addAll(List.of("status", "bound basis", "margin dB", "reassignments"));
    header.addAll(bounded ? List.of("proven least") : List.of());
    DataTable table = new DataTable("summary", header.toArray(String[]::new));
    for (int k = 0; k < results.size(); k++) {
      if (all || k < MAX_STEPS / 2 || k >= results.size() - MAX_STEPS / 2) {
        table.add(row(instance, results.get(k), bounded).toArray());
      } else if (k == MAX_STEPS / 2) {
        table.add(Collections.nCopies(header.size(), "...").toArray());
      }
    }
    return table.text() + (results.size() == 1 ? "" : totals(results));
  }

  private static List<Object> row(Instance instance, StepResult result, boolean bounded) {
    Solution solution = result.solution();
    List<Object> row =
        new ArrayList<>(
            List.of(
                result.step(), instance.steps().get(result.step()).total(), solution.channels()));
    Optional<Shortfall> shortfall = result.details().shortfall();
    shortfall.ifPresent(left -> row.add(left.unserved()));
    row.add(shortfall.map(Shortfall::bound).orElse(solution.lowerBound()));
    row.add(status(result));
    row.add(shortfall.map(Shortfall::basis).orElse(solution.bound().basis()));
    row.add(DataTable.margin(result.check().worstMarginDb()));
    boolean follows = result.reassignments().isPresent();
    row.add(follows ? result.reassignments().getAsInt() : "");
    if (bounded) {
      row.add(follows ? result.fewestReassignments() : "");
    }
    return row;
  }

  private static String totals(List<StepResult> results) {
    int unserved =
        results.stream()
            .flatMap(result -> result.details().shortfall().stream())
            .mapToInt(Shortfall::unserved)
            .sum();
    return Text.format(
        "All %,d plans are checked, and %,d meet their lower bound.\nOver all steps: %s, %s%s.\n",
        results.size(),
        results.stream().filter(StepText::optimal).count(),
        Text.count(
            results.stream().mapToInt(result -> result.solution().channels()).sum(), "channel"),
        Text.count(
            results.stream().mapToInt(result -> result.reassignments().orElse(0)).sum(),
            "reassignment"),
        unserved > 0 ? ", " + Text.count(unserved, "call") + " unserved" : "");
  }

  private static boolean optimal(StepResult result) {
    return result.details().shortfall().map(Shortfall::optimal).orElse(result.solution().optimal());
  }

  private static String status(StepResult result) {
    return optimal(result) ? "optimal" : "feasible";
  }

  /** The lines above a step's plan. */
  static String figures(Instance instance, StepResult result) {
    Demand demand = instance.steps().get(result.step());
    Plan plan = result.solution().plan();
    StringJoiner details = new StringJoiner(", ", "", ".\n");
    details.add(
        Text.format(
            "Demand %,d, reuse %.2f", demand.total(), plan.reuse(Shortfall.served(demand, plan))));
    details.add(
        Text.margin(result.check().worstMarginDb())
            .map(margin -> "checked: worst C/I margin " + margin + " dB")
            .orElse("checked: no interference"));
    result
        .reassignments()
        .ifPresent(count -> details.add(Text.count(count, "reassignment") + least(result, count)));
    result.locality().ifPresent(size -> details.add("won by locality " + size));
    result
        .details()
        .signalling()
        .ifPresent(
            cost ->
                details.add(
                    Text.count(cost.rounds(), "round")
                        + " and "
                        + Text.count(cost.messages(), "message")));
    return headline(demand, result)
        + details
        + leftShort(instance.map(), Shortfall.byCell(demand, plan));
  }

  private static String least(StepResult result, int count) {
    int bound = result.details().reassignmentBound().orElse(0);
    if (bound == 0) {
      return "";
    }
    return bound == count ? " (proven least)" : " (at least " + bound + " needed)";
  }

  private static String headline(Demand demand, StepResult result) {
    LowerBound bound = result.solution().bound();
    Shortfall left = result.details().shortfall().orElse(null);
    if (left == null) {
      return Text.format(
          "Step %d: %s, lower bound %,d (%s); %s\n",
          result.step(),
          Text.count(result.solution().channels(), "channel"),
          bound.channels(),
          status(result),
          basis(bound.basis(), bound.proven()));
    }
    return Text.format(
        "Step %d: %,d of %s unserved on a spectrum of %,d, lower bound %,d (%s)%s\n",
        result.step(),
        left.unserved(),
        Text.count(demand.total(), "call"),
        left.spectrum(),
        left.bound(),
        status(result),
        left.bound() == 0 ? "" : "; " + basis(left.basis(), left.proven()));
  }

  private static String basis(BoundBasis basis, int proven) {
    return switch (basis) {
      case CERTIFICATE -> "the bound is proven by a certificate";
      case SEARCH -> "the bound is proven by exhaustive search";
      case SOLVER -> Text.format("the bound is the solver's word, and %,d is proven", proven);
    };
  }

  private static String leftShort(CellMap map, List<Integer> unserved) {
    List<String> cells =
        IntStream.range(0, unserved.size())
            .filter(cell -> unserved.get(cell) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(cell -> -unserved.get(cell)))
            .map(cell -> Text.printable(map.names().get(cell)) + " by " + unserved.get(cell))
            .toList();
    if (cells.isEmpty()) {
      return "";
    }
    String more =
        cells.size() > MAX_SHORT ? Text.format(", and %,d more", cells.size() - MAX_SHORT) : "";
    return "Left short: "
        + String.join(", ", cells.subList(0, Math.min(MAX_SHORT, cells.size())))
        + more
        + ".\n";
  }
}
