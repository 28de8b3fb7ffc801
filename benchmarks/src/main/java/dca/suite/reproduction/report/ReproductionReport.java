package dca.suite.reproduction.report;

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
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.page.Page;
import dca.suite.common.page.Picture;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.planning.report.PlanMap;
import dca.suite.planning.report.ScaleBar;
import dca.suite.regressions.results.ScoreTable;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.claims.Ensemble;
import dca.suite.reproduction.claims.Fit;
import dca.suite.reproduction.claims.Judgement;
import dca.suite.reproduction.claims.Judgements;
import dca.suite.reproduction.claims.Readings;
import dca.suite.reproduction.claims.Verdict;
import dca.suite.reproduction.study.Blocking;
import dca.suite.reproduction.study.Counterexample;
import dca.suite.reproduction.study.Errata;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Growth;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.LocalityStudy;
import dca.suite.reproduction.study.Sensitivity;
import dca.suite.reproduction.study.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes all that a reproduction run leaves: the page, its Markdown summary, claims.json and the
 * tables.
 */
public final class ReproductionReport {
  private final Evidence evidence;
  private final Judgements judgements;
  private final Summary summary;
  private final Path folder;
  private final Layouts layouts;
  private final Page page = new Page(Summary.TITLE);

  private ReproductionReport(Summary summary) {
    this.summary = summary;
    evidence = summary.evidence();
    judgements = summary.judgements();
    folder = evidence.setting.folder();
    layouts = evidence.setting.layouts();
  }

  /**
   * Shows the studies that the claims needed. A run of every claim also gets the plans, our results
   * on dynamic assignment, the readings, the sensitivity table and the errata.
   */
  public static void write(Summary summary, String command) {
    new ReproductionReport(summary).write(command);
  }

  private void write(String command) {
    AtomicFile.write(folder.resolve("claims.json"), judgements.json(evidence.setting));
    judgements.summary().saveIn(folder);
    evidence.tables().forEach(table -> table.saveIn(folder));
    page.text(summary.caveat());
    summary.warnings().forEach(page::text);
    addContributions();
    addOurOwn();
    addClaims();
    addFigures();
    addTables();
    DataTable run = settings(command);
    page.heading("This run").table(run).save(folder.resolve("report.html"));
    AtomicFile.write(folder.resolve("summary.md"), summary.markdown(run));
  }

  private void addContributions() {
    if (summary.bound().isPresent() || summary.heuristic().isPresent()) {
      page.heading("The paper's two contributions");
      summary.bound().ifPresent(each -> add("gaps", each, PaperFigures.gaps(evidence.growth)));
      summary
          .heuristic()
          .ifPresent(
              each ->
                  add("figure-2-mean", each, PaperFigures.meanGrowth(evidence.growth, layouts)));
      page.text(Summary.SYMBOLS);
    }
  }

  private void add(String id, Summary.Contribution contribution, Picture picture) {
    page.finding(
        id, contribution.title(), contribution.verdict().toString(), contribution.text(), picture);
  }

  private void addOurOwn() {
    Optional<Counterexample> counterexample = summary.counterexample();
    if (summary.optima().isPresent() || counterexample.isPresent()) {
      page.heading("What we add");
    }
    summary.optima().ifPresent(this::addPlans);
    counterexample.ifPresent(this::addCounterexample);
    if (summary.showsDynamicStudies()) {
      DynamicFigures.addTo(page, evidence.dynamic.get(), folder);
    }
    judgements.readings().ifPresent(this::addReadings);
  }

  private void addCounterexample(Counterexample step) {
    step.save(evidence.setting);
    Picture layout = LayoutPicture.of("counterexample", layouts.name(step.layout()), step.cells());
    page.subheading("A counterexample")
        .figure("counterexample", "small", summary.describe(step), List.of(layout));
  }

  private void addReadings(Readings readings) {
    readings.table().saveIn(folder);
    page.subheading("How much rests on our reading")
        .text(Summary.describeOneSided(readings))
        .text(summary.fits().orElseThrow());
    if (judgements.fit().isPresent()) {
      Fit fit = judgements.fit().get();
      fit.table().saveIn(folder);
      page.text(
          "The best readings follow, each named by how it departs from ours. A miss counts"
              + " units of the last printed digit. fit.csv has them all.");
      fit.leaders().forEach(page::table);
    } else if (!readings.fittingAllThree().isEmpty()) {
      page.folded("Those readings", Readings.figures("fitting", readings.fittingAllThree()));
    }
    page.figure(
        "readings",
        "full",
        "Each reading is a column, in order of the value that it gives. The marks below it show its"
            + " options. readings.csv has every verdict too."
            + (evidence.setting.full() ? "" : " A --full run adds the costly readings."),
        SpecificationCurve.all(readings));
  }

  private void addClaims() {
    page.heading("The claims");
    if (judgements.tally(Claim.Kind.EMPIRICAL).isPresent()) {
      Map<String, Long> counts = new LinkedHashMap<>();
      for (Verdict verdict : Verdict.values()) {
        counts.put(
            verdict.toString(), (long) judgements.with(Claim.Kind.EMPIRICAL, verdict).size());
      }
      page.text("The empirical claims, which we could have found otherwise:").counts(counts);
    }
    summary.otherTallies().ifPresent(page::text);
    page.text(
        "Open a claim for its evidence and its rule. “Stands under” is the share of readings that"
            + " give the same verdict, of those tried that bear on the claim.");
    for (Claims.Section section : Claims.SECTIONS) {
      List<Map<String, ?>> rows =
          judgements.in(section).stream().<Map<String, ?>>map(this::row).toList();
      if (!rows.isEmpty()) {
        page.subheading(section.title()).claims(rows);
      }
    }
  }

  private Map<String, ?> row(Claim claim) {
    Judgement finding = judgements.finding(claim);
    Map<String, Object> row = Page.styled("verdict", finding.verdict());
    row.put("id", claim.id());
    row.put("place", claim.place());
    row.put("statement", claim.statement());
    row.put("paper", shown(claim.paper()));
    row.put("measured", shown(finding.measured()));
    row.put("kind", claim.kind());
    row.put("apart", claim.kind() != Claim.Kind.EMPIRICAL);
    row.put("mark", claim.kind().mark());
    row.put("stands", summary.stands(claim));
    row.put("detail", finding.detail());
    row.put("rule", claim.rule().on(layouts));
    return row;
  }

  private static String shown(Object value) {
    return value instanceof Double number ? Text.significant(number, 4) : value.toString();
  }

  /** The paper's figures, redrawn from the studies that ran. */
  private void addFigures() {
    Growth growth = evidence.growth;
    page.heading(
            "The paper's figures, on " + (layouts.typed() ? "the typed layouts" : "our layouts"))
        .figure(
            "figure-1",
            "small",
            "Figure 1. Layouts a to i, which are "
                + layouts.whose()
                + ". Shaded cells have variable demand.",
            PaperFigures.layouts(layouts.nine()));
    if (PaperFigures.hasGrowth(growth)) {
      page.figure(
          "figure-2",
          "panels",
          "Figure 2. Channels as the variable cells' demand grows from 1 to 10. C* is ours; the"
              + " paper has the rest.",
          PaperFigures.growth(growth));
      if (summary.heuristic().isEmpty()) {
        page.figure(
            "figure-2-mean",
            "wide",
            "The same, averaged over the nine.",
            List.of(PaperFigures.meanGrowth(growth, layouts)));
      }
    }
    evidence.blocking.ifComputed().ifPresent(this::addBlocking);
    if (!layouts.typed()) {
      addSpreads(growth);
    }
  }

  private void addSpreads(Growth growth) {
    List<Picture> spreads = new ArrayList<>();
    growth
        .upperBound
        .ifComputed()
        .map(series -> PaperFigures.spread("spread-ip", "IP reuse", series, 4.5))
        .ifPresent(spreads::add);
    growth
        .heuristic(Policy.MEDIAN)
        .ifComputed()
        .map(series -> PaperFigures.spread("spread-heuristic", "Heuristic reuse", series, 4.64))
        .ifPresent(spreads::add);
    if (!spreads.isEmpty()) {
      page.figure(
          "spread",
          "wide",
          "The paper's reuse rates on the spread that sets of nine layouts give.",
          spreads);
    }
  }

  private void addBlocking(List<Blocking> layouts) {
    PaperFigures.blockingTable(layouts).saveIn(folder);
    page.figure(
        "figure-3",
        "panels",
        Text.format(
            "Figure 3. Blocking by policy, over %,d steps. Points with under 10 blocked calls are"
                + " left out; blocking.csv has them all, with 95%% confidence intervals.",
            PaperGrid.SIMULATED_STEPS),
        PaperFigures.blocking(layouts));
    page.figure(
        "figure-4",
        "wide",
        "Figure 4. The median policy's blocking on the nine layouts, before and after scaling by"
            + " C_avg.",
        PaperFigures.collapse(layouts));
  }

  private void addTables() {
    evidence.locality.ifComputed().ifPresent(this::addLocality);
    if (judgements.readings().isPresent()) {
      DataTable errata = Errata.table();
      errata.saveIn(folder);
      page.heading("Errata").text("Faults in the paper that a computation shows.").table(errata);
    }
    if (summary.showsOurStudies()) {
      DataTable sensitivity = Sensitivity.table(evidence.setting.backend(), evidence.growth);
      sensitivity.saveIn(folder);
      page.heading("One change at a time")
          .text(
              "This table also has budgets outside the range, and reuse pooled over steps."
                  + " Heuristic reuse is over "
                  + layouts.all().size()
                  + " layouts. An empty cell is a number that the change does not touch.")
          .folded("The sensitivity table", sensitivity);
    }
    evidence.timings.ifComputed().map(ScoreTable::of).ifPresent(this::addTimings);
  }

  private void addTimings(DataTable table) {
    table.saveIn(folder);
    page.heading("Timings")
        .text(
            "JMH, one fork each, warmed until the JIT was quiet: a guide, too rough to compare. The"
                + " heuristic's operation is one unit of demand.")
        .folded("The timings", table);
  }

  private void addLocality(List<LocalityStudy.Result> results) {
    page.heading("The locality algorithm against solver effort")
        .text(
            "Every g from 0 to g_max on layouts a to i, at "
                + evidence.setting.limits()
                + ". These figures depend on the machine's speed, and no verdict rests on them."
                + (evidence.setting.full() ? "" : " A --full run adds the longer limits."))
        .table(LocalityStudy.effortTable(results));
    if (results.size() > 1) {
      page.figure(
          "effort",
          "wide",
          "How often no larger locality beats locality 0.",
          List.of(PaperFigures.effort(results)));
    }
    page.folded("All 81 steps at the longest limit", results.get(results.size() - 1).table());
  }

  private DataTable settings(String command) {
    Setting setting = evidence.setting;
    String draws = Text.format("layouts %d, sets of nine %d, ", PaperLayouts.SEED, Ensemble.SEED);
    String seeds =
        (layouts.typed() ? "" : draws)
            + "demand "
            + Blocking.SEED
            + " plus the layout's index, solvers 0";
    String limits =
        "locality algorithm: " + setting.limits() + "; every other solve runs to the end";
    return setting
        .provenance()
        .table()
        .add("back end", setting.backend().name() + " " + setting.backend().version())
        .add("layouts", layouts.whose())
        .add("seeds", seeds)
        .add("limits", limits)
        .add("command", command);
  }

  private void addPlans(String text) {
    page.subheading("Proven optima").text(text);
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
