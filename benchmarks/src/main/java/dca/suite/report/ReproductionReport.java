package dca.suite.report;

import dca.demand.Instance;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.heuristic.Policy;
import dca.io.AtomicFile;
import dca.io.PlanFile;
import dca.method.Method;
import dca.method.Planner;
import dca.method.StepResult;
import dca.network.Radio;
import dca.plan.Certificate;
import dca.suite.claims.Claim;
import dca.suite.claims.Claims;
import dca.suite.claims.Ensemble;
import dca.suite.claims.Finding;
import dca.suite.claims.Judgements;
import dca.suite.claims.Verdict;
import dca.suite.study.Blocking;
import dca.suite.study.Errata;
import dca.suite.study.Evidence;
import dca.suite.study.LocalityStudy;
import dca.suite.study.Sensitivity;
import dca.suite.study.Setting;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes all that a reproduction run leaves: the page, its Markdown summary, claims.json and the
 * tables.
 */
public final class ReproductionReport {

  private final Evidence evidence;
  private final Judgements judgements;
  private final Path folder;
  private final Page page = new Page(Summary.TITLE);

  private ReproductionReport(Evidence evidence, Judgements judgements) {
    this.evidence = evidence;
    this.judgements = judgements;
    this.folder = evidence.setting.folder();
  }

  /**
   * Shows the studies that the claims needed. A run of every claim also gets the plans, the
   * sensitivity table and the errata.
   */
  public static void write(Evidence evidence, Judgements judgements, String command) {
    new ReproductionReport(evidence, judgements).write(command);
  }

  private void write(String command) {
    AtomicFile.write(folder.resolve("claims.json"), judgements.json(evidence.setting));
    judgements.summary().saveIn(folder);
    evidence.tables().forEach(table -> table.saveIn(folder));
    Summary summary = new Summary(evidence, judgements);
    Map<String, Long> counts = new LinkedHashMap<>();
    Arrays.stream(Verdict.values())
        .forEach(verdict -> counts.put(verdict.toString(), judgements.count(verdict)));
    page.counts(counts).list(summary.findings()).text(Summary.CAVEAT);
    page.heading("Claims")
        .text(
            "“Consistent” means within the spread that other layouts give. H is the heuristic; U is"
                + " locality 0 solved to optimality from a 10-channel start; C* and R* are the"
                + " proven optima with cumulative interference and with the reuse distance alone;"
                + " L_c and L_r are the paper's lower bounds.")
        .claims(
            judgements.findings().entrySet().stream()
                .map(entry -> row(entry.getKey(), entry.getValue()))
                .collect(Collectors.toList()));
    addFigures();
    if (judgements.findings().size() == Claims.all().size()) {
      addPlans();
      addSaved(
          "Sensitivity",
          "How the headline numbers move with each open reading. Heuristic reuse is over "
              + Setting.CHEAP_STUDY_LAYOUTS
              + " layouts. An empty cell is a number that the reading does not touch.",
          Sensitivity.table(evidence.setting.backend(), evidence.growth));
      addSaved("Errata", "Faults in the paper that a computation shows.", Errata.table());
    }
    evidence
        .locality
        .ifComputed()
        .ifPresent(
            steps ->
                page.heading("The locality algorithm under time limits")
                    .text(
                        "Every g from 0 to g_max, at "
                            + evidence.setting.limits()
                            + ". These results depend on the machine's speed.")
                    .folded("All 81 steps", LocalityStudy.table(steps)));
    evidence
        .timings
        .ifComputed()
        .ifPresent(
            timings ->
                addSaved(
                    "Timings",
                    "JMH, one short fork each: a guide, too rough to compare. The heuristic's"
                        + " operation is one unit of demand.",
                    timings.table()));
    DataTable run =
        evidence
            .setting
            .provenance()
            .table()
            .add(
                "back end",
                evidence.setting.backend().name() + " " + evidence.setting.backend().version())
            .add(
                "seeds",
                "layouts "
                    + PaperLayouts.SEED
                    + ", sets of nine "
                    + Ensemble.SEED
                    + ", demand "
                    + Blocking.SEED
                    + " plus the layout's index, solvers 0")
            .add(
                "limits",
                "locality algorithm: "
                    + evidence.setting.limits()
                    + "; every other solve runs to the end")
            .add("command", command);
    page.heading("This run").table(run).save(folder.resolve("report.html"));
    AtomicFile.write(folder.resolve("summary.md"), summary.markdown(run));
  }

  private void addSaved(String heading, String text, DataTable table) {
    table.saveIn(folder);
    page.heading(heading).text(text).table(table);
  }

  private static Map<String, ?> row(Claim claim, Finding finding) {
    return Map.of(
        "id",
        claim.id(),
        "place",
        claim.place(),
        "statement",
        claim.statement(),
        "paper",
        shown(claim.paper()),
        "measured",
        shown(finding.measured()),
        "verdict",
        finding.verdict(),
        "style",
        finding.verdict().toString().replace(' ', '-'),
        "mark",
        claim.basis().mark(),
        "detail",
        finding.detail(),
        "rule",
        claim.rule());
  }

  private static String shown(Object value) {
    return value instanceof Double number ? Text.significant(number, 4) : value.toString();
  }

  private void addFigures() {
    page.heading("Figures")
        .figure(
            "figure-1",
            "small",
            "Figure 1. Our nine layouts, which are not the authors'. Shaded cells have variable"
                + " demand.",
            PaperFigures.layouts());
    if (PaperFigures.hasGrowth(evidence.growth)) {
      page.figure(
              "figure-2",
              "panels",
              "Figure 2. Channels as the variable cells' demand grows from 1 to 10. C* is ours; the"
                  + " paper has the rest.",
              PaperFigures.growth(evidence.growth))
          .figure(
              "figure-2-mean",
              "wide",
              "The same, averaged over the nine.",
              List.of(PaperFigures.meanGrowth(evidence.growth)));
    }
    evidence
        .blocking
        .ifComputed()
        .ifPresent(
            layouts -> {
              DataTable table = PaperFigures.blockingTable(layouts);
              table.saveIn(folder);
              page.figure(
                      "figure-3",
                      "panels",
                      Text.format(
                          "Figure 3. Blocking by policy, over %,d steps. Points with under 10"
                              + " blocked calls are left out; blocking.csv has them all, with 95%%"
                              + " confidence intervals.",
                          Blocking.STEPS),
                      PaperFigures.blocking(layouts))
                  .figure(
                      "figure-4",
                      "wide",
                      "Figure 4. The median policy's blocking on the nine layouts, before and after"
                          + " scaling by C_avg.",
                      PaperFigures.collapse(layouts));
            });
    List<Picture> spreads = new ArrayList<>();
    evidence
        .growth
        .upperBound
        .ifComputed()
        .ifPresent(
            series -> spreads.add(PaperFigures.spread("spread-ip", "IP reuse", series, 4.5)));
    evidence
        .growth
        .heuristic(Policy.MEDIAN)
        .ifComputed()
        .ifPresent(
            series ->
                spreads.add(
                    PaperFigures.spread("spread-heuristic", "Heuristic reuse", series, 4.64)));
    if (!spreads.isEmpty()) {
      page.figure(
          "spread",
          "wide",
          "The paper's reuse rates on the spread that sets of nine layouts give.",
          spreads);
    }
  }

  private void addPlans() {
    Instance uniform =
        Instance.of(
            "Uniform demand",
            new Layout(PaperLayouts.SIDE, PaperLayouts.SIDE, List.of()),
            1,
            Radio.PAPER);
    StepResult tiling = new Planner(Method.LOCALITY).maxLocality(0).solve(uniform).get(0);
    Planner exact = new Planner(Method.EXACT).backend(evidence.setting.backend());
    List<StepResult> optimum = exact.solve(uniform);
    AtomicFile.write(
        folder.resolve("uniform-optimum.json"),
        PlanFile.write(uniform, Method.EXACT, exact.backendName(), optimum));
    Certificate proof = optimum.get(0).solution().certificate();
    page.figure(
        "plans",
        "panels",
        Text.format(
            "The paper's tiling, and the optimum. Its certificate, in uniform-optimum.json, gives"
                + " the cells weights that sum to %d, of which no channel can carry more than %d:"
                + " so %d channels are needed.",
            proof.weightedDemand(), proof.cap(), proof.bound()),
        List.of(
            PlanMap.of("plan-tiling", uniform, tiling, ScaleBar.IN_SPACINGS),
            PlanMap.of("plan-optimum", uniform, optimum.get(0), ScaleBar.IN_SPACINGS)));
  }
}
