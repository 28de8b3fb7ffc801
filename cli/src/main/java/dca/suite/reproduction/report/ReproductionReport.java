package dca.suite.reproduction.report;

import dca.demand.Instance;
import dca.io.AtomicFile;
import dca.io.PlanFile;
import dca.method.Method;
import dca.method.Planner;
import dca.method.StepResult;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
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
import dca.suite.reproduction.claims.ClaimData;
import dca.suite.reproduction.claims.Ensemble;
import dca.suite.reproduction.claims.Fit;
import dca.suite.reproduction.claims.Judgements;
import dca.suite.reproduction.claims.Readings;
import dca.suite.reproduction.study.Blocking;
import dca.suite.reproduction.study.Counterexample;
import dca.suite.reproduction.study.Errata;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Growth;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.LocalityStudy;
import dca.suite.reproduction.study.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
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
  private final List<DataTable> forPrint = new ArrayList<>();

  private ReproductionReport(Summary summary) {
    this.summary = summary;
    evidence = summary.evidence();
    judgements = summary.judgements();
    folder = evidence.setting.folder();
    layouts = evidence.setting.layouts();
  }

  /**
   * Shows the studies that the claims needed. A run of every claim also gets the plans, the
   * readings and the errata, and a full one our costly studies.
   */
  public static void write(Summary summary, String command) {
    new ReproductionReport(summary).write(command);
  }

  private void write(String command) {
    AtomicFile.write(folder.resolve("claims.json"), judgements.json(evidence.setting));
    judgements.summary().saveIn(folder);
    evidence.tables().forEach(table -> table.saveIn(folder));
    ClaimData.save(judgements, evidence);
    forPrint.add(claimsForPrint());

    ClaimRows claims = new ClaimRows(summary);
    page.text(Summary.OPENING);
    summary.warnings().forEach(page::alert);
    claims.addTally(page);
    page.contents();
    claims.addAll(page);
    page.heading("How to read the verdicts").list(summary.terms());
    claims.addGoldenValues(page);
    addContributions();
    judgements.readings().ifPresent(this::addReadings);
    addOurOwn();
    addFigures();
    addTables();
    DataTable run = settings(command);
    page.heading("This run").table(run).saveWithPrint(folder.resolve("report.html"), forPrint);
    AtomicFile.write(folder.resolve("summary.md"), MarkdownSummary.of(summary, run));
  }

  /** The claims that are evidence, which fit one page; or all, if the run has none of those. */
  private DataTable claimsForPrint() {
    DataTable table = new DataTable("claims", "claim", "paper", "ours", "verdict");
    boolean anyEmpirical = judgements.tally(Claim.Kind.EMPIRICAL).isPresent();
    judgements
        .findings()
        .forEach(
            (claim, finding) -> {
              if (!anyEmpirical || claim.kind() == Claim.Kind.EMPIRICAL) {
                table.add(claim.id(), claim.paper(), finding.measured(), finding.verdict());
              }
            });
    return table;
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
    }
  }

  private void add(String id, Summary.Contribution contribution, Picture picture) {
    Map<String, Object> values = Page.styled("verdict", contribution.verdict());
    values.put("title", contribution.title());
    values.put("standing", contribution.standing());
    values.put("fragile", contribution.isFragile());
    values.put("text", contribution.text());
    page.beside(id, ReproductionReport.class, "contribution", values, picture);
  }

  private void addOurOwn() {
    Optional<Counterexample> counterexample = summary.counterexample();
    if (summary.optima().isPresent() || counterexample.isPresent()) {
      page.heading("What we add");
    }
    summary.optima().ifPresent(this::addPlans);
    counterexample.ifPresent(this::addCounterexample);
    if (summary.showsCostlyStudies()) {
      DynamicFigures.addTo(page, evidence.dynamic.get(), folder);
      forPrint.add(evidence.dynamic.get().tradeOff().table());
    }
  }

  private void addCounterexample(Counterexample step) {
    step.save(evidence.setting);
    Picture layout = LayoutPicture.of("counterexample", layouts.name(step.layout()), step.cells());
    page.subheading("A counterexample")
        .figure("counterexample", "small", summary.describe(step), List.of(layout));
  }

  private void addReadings(Readings readings) {
    readings.table().saveIn(folder);
    page.heading("How much rests on our reading")
        .text(Summary.describePseudoCode(readings))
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
        "wide",
        "Each reading is a column, in order of the value that it gives. The marks below it show its"
            + " options. readings.csv has every verdict too."
            + (evidence.setting.full() ? "" : " A --full run adds the costly readings."),
        SpecificationCurve.all(readings));
  }

  /** The paper's figures, as far as they bear on the claims that were judged. */
  private void addFigures() {
    Growth growth = evidence.growth;
    if (growth.computed().isEmpty() && evidence.blocking.ifComputed().isEmpty()) {
      return;
    }
    page.heading(
            "The paper's figures, on " + (layouts.typed() ? "the typed layouts" : "our layouts"))
        .figure(
            "figure-1",
            "small",
            "Figure 1. Layouts a to i, which are "
                + layouts.whose()
                + ". Shaded cells have variable demand.",
            PaperFigures.layouts(layouts.nine()));
    if (PaperFigures.showsGrowth(judgements)) {
      forPrint.add(PaperFigures.meanGrowthTable(growth));
      page.figure(
          "figure-2",
          "panels",
          "Figure 2. Channels as the variable cells' demand grows from 1 to 10."
              + (growth.optimum.ifComputed().isPresent() ? " The paper has no proven optimum." : "")
              + (judgements.readings().isPresent()
                  ? ""
                  : " Only the series that this run needed are drawn."),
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
    if (judgements.judgedAny("ip-reuse")) {
      spreads.add(
          PaperFigures.spread(
              "spread-ip", "The integer program's reuse", growth.upperBound.get(), 4.5));
    }
    if (judgements.judgedAny("heuristic-reuse")) {
      spreads.add(
          PaperFigures.spread(
              "spread-heuristic",
              "The heuristic's reuse",
              growth.heuristic(Policy.MEDIAN).get(),
              4.64));
    }
    if (!spreads.isEmpty()) {
      page.figure(
          "spread",
          "wide",
          "The paper's reuse, on the spread that sets of nine layouts give.",
          spreads);
    }
  }

  private void addBlocking(List<Blocking> layouts) {
    PaperFigures.blockingTable(layouts).saveIn(folder);
    if (judgements.judgedAny("blocking-(maximum-worst|median-best)")) {
      page.figure(
          "figure-3",
          "panels",
          Text.format(
              "Figure 3. Blocking under the heuristic's three policies, over %,d steps. Points with"
                  + " under 10 blocked calls are left out; blocking.csv has them all, with 95%%"
                  + " confidence intervals.",
              PaperGrid.SIMULATED_STEPS),
          PaperFigures.blocking(layouts));
    }
    if (judgements.judgedAny("blocking-collapse")) {
      page.figure(
          "figure-4",
          "wide",
          "Figure 4. The median policy's blocking on the nine layouts, against the channels and"
              + " against the load. The load is the channels that the mean demand needs, over the"
              + " channels available.",
          PaperFigures.collapse(layouts));
    }
  }

  private void addTables() {
    evidence.locality.ifComputed().ifPresent(this::addLocality);
    if (judgements.readings().isPresent()) {
      DataTable errata = Errata.table();
      errata.saveIn(folder);
      forPrint.add(errata);
      page.heading("Errata").text("Faults in the paper that a computation shows.").table(errata);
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
    forPrint.add(LocalityStudy.effortTable(results));
    page.heading("The locality algorithm against solver effort")
        .text(
            "The paper's algorithm tries ever larger localities, the cells that may change"
                + " channels, and keeps the best plan. We ran it on layouts a to i, at "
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
        new Layout(PaperLayouts.SIDE, PaperLayouts.SIDE, List.of())
            .instance("Uniform demand", 1, Radio.PAPER);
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
