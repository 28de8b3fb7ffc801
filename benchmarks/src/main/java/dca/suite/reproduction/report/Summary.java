package dca.suite.reproduction.report;

import static java.util.Objects.requireNonNull;

import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.claims.Fit;
import dca.suite.reproduction.claims.Judgement;
import dca.suite.reproduction.claims.Judgements;
import dca.suite.reproduction.claims.Readings;
import dca.suite.reproduction.claims.Verdict;
import dca.suite.reproduction.study.Counterexample;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.LayoutFile;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.PaperReading;
import dca.suite.reproduction.study.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/**
 * A reproduction run in words, for the top of its page, its Markdown summary and the terminal. If
 * only some claims were judged, the parts that need others are left out.
 *
 * @param evidence the studies that ran
 * @param judgements the verdicts
 */
public record Summary(Evidence evidence, Judgements judgements) {
  static final String TITLE =
      "Reproducing “Dynamic Channel Assignment with Cumulative Cochannel Interference”";

  private static final String OPENING =
      "Daniels, Chandra, Liu and Widhani (2004) assign radio channels to cells so that the summed"
          + " interference stays under a threshold. Their nine test layouts are Figure 1 of the"
          + " published paper (DOI 10.1145/1052871.1052872). ";
  static final String SYMBOLS =
      "H is the heuristic's channels. U is the integer program's (IP): locality 0, solved to"
          + " optimality from a 10-channel start. C* and R* are the proven optima with cumulative"
          + " interference and with a reuse distance alone. L_c and L_r are the paper's lower"
          + " bounds. v is the most variable cells in a 2×2 cluster, and t is the step.";

  /**
   * One of the two things that the paper says it contributes.
   *
   * @param title the contribution, in a line
   * @param verdict the verdict on the claim that states it
   * @param text what we found
   */
  record Contribution(String title, Verdict verdict, String text) {}

  private Layouts layouts() {
    return evidence.setting.layouts();
  }

  /** The opening paragraph, which says whose layouts these are. */
  String caveat() {
    return OPENING
        + (layouts().typed()
            ? "This run's layouts are "
                + layouts().whose()
                + ", and we cannot confirm that they are that figure's. Every claim is judged on"
                + " exactly those nine, to the digits that the paper prints."
            : "Our copy lacks the pictures, and we could not get the demand files from the authors'"
                + " site. So we draw many layouts by their rule, and ask what sets of nine would"
                + " show. “Consistent” means that the paper's result is within that spread. With"
                + " the figure at hand, reproduce --layouts judges the claims on it.");
  }

  /** The signs that typed layouts are not the authors'. */
  List<String> warnings() {
    return LayoutFile.warnings(layouts()).stream().map(warning -> "Warning: " + warning).toList();
  }

  /** Whether the run shows our own studies, which are all of the layouts that we draw. */
  boolean showsOurStudies() {
    return judgements.readings().isPresent() && !layouts().typed();
  }

  /** Whether our own studies include the costly ones of dynamic assignment. */
  boolean showsDynamicStudies() {
    return showsOurStudies() && evidence.setting.full();
  }

  /** Our finding on the paper's empirical bound on what cumulative interference costs. */
  Optional<Contribution> bound() {
    return contribution(
        "optimum-gap",
        "Cumulative interference costs few extra channels",
        "The paper finds at most 5 more than under a reuse distance alone. With both optima proven"
            + (layouts().typed() ? "" : " on " + layouts().costly().size() + " layouts")
            + ", that is ",
        aside(
            "upper-bound-gap",
            "Its own measure of this, U − L_r ≤ 5 from the 9-channel tiling,",
            ""));
  }

  /** Our finding on the paper's fast heuristic. */
  Optional<Contribution> heuristic() {
    return contribution(
        "heuristic-within-one",
        "A fast heuristic does about as well as the integer program",
        "The paper finds it typically within one channel."
            + (layouts().typed()
                ? " That is "
                : " On " + layouts().all().size() + " layouts, that is "),
        aside("heuristic-advantage", "Its lead of 3% in channel reuse", "%"));
  }

  private Optional<Contribution> contribution(String id, String title, String lead, String aside) {
    return judgements
        .finding(id)
        .map(ours -> new Contribution(title, ours.verdict(), lead + ours.measured() + "." + aside));
  }

  private String aside(String id, String subject, String unit) {
    Judgement finding = judgements.finding(id).orElse(null);
    if (finding == null) {
      return "";
    }
    String ours =
        finding.measured() instanceof Double value
            ? Text.format("we measure %.1f", value)
            : "it is " + finding.measured();
    return " " + subject + " is " + finding.verdict() + ": " + ours + unit + ".";
  }

  /** A paragraph that sets our proven optima against the heuristic, if both were computed. */
  Optional<String> optima() {
    Map<String, Series> series = evidence.growth.computed();
    Series optimum = series.get("C*");
    Series heuristic = series.get("H median");
    return optimum == null || heuristic == null
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "The paper only brackets the optimum; we prove it. The 90 steps of layouts a to i"
                    + " need %,d channels where its heuristic uses %,d (%s more). Uniform demand"
                    + " needs %d where it uses %d.",
                optimum.totalOfNine(),
                heuristic.totalOfNine(),
                Text.percent((double) heuristic.totalOfNine() / optimum.totalOfNine() - 1),
                optimum.at(0, 0),
                heuristic.at(0, 0)));
  }

  /** The step that passes the paper's gap of 5 by the most, if one was found. */
  Optional<Counterexample> counterexample() {
    return judgements
        .finding("optimum-gap")
        .map(unused -> Counterexample.largestIn(evidence.growth))
        .filter(step -> step.gap() > 5);
  }

  String describe(Counterexample step) {
    return Text.format(
        "Five extra channels is no general bound. %s of the %d needs %d channels at step %d,"
            + " and %d under a reuse distance alone. The folder %s has both plans, with proofs that"
            + " dca check finishes.",
        layouts().name(step.layout()),
        layouts().costly().size(),
        step.cumulative(),
        step.step(),
        step.pairwise(),
        Counterexample.FOLDER);
  }

  /** A paragraph on the readings that fit the paper's figures, if readings were studied. */
  Optional<String> fits() {
    return judgements
        .fit()
        .map(Fit::describe)
        .or(() -> judgements.readings().map(Summary::describeFits));
  }

  /** A paragraph on the readings that give the paper's 10, 92 and 4.64 together. */
  private static String describeFits(Readings readings) {
    List<Readings.Row> all = readings.ofHeuristic();
    List<Readings.Row> both = all.stream().filter(Readings.Row::fitsUniformDemand).toList();
    List<Readings.Row> fits = readings.fittingAllThree();
    long valid =
        fits.stream().filter(row -> row.reading().check() == PaperReading.Check.TWO_SIDED).count();
    long untried = both.stream().filter(row -> row.heuristicReuse().isEmpty()).count();
    return Text.format(
            "We tried %d readings of the heuristic, and %d give both the paper's 10 and its 92"
                + " channels. Of those, %d also give a reuse consistent with its 4.64: %d with"
                + " valid plans, and %d with the one-sided check.",
            all.size(), both.size(), fits.size(), valid, fits.size() - valid)
        + (untried == 0 ? "" : " The reuse of " + untried + " is left to a --full run.");
  }

  /** A paragraph on how the pseudo-code's one-sided check changes the heuristic's lead of 3%. */
  static String describeOneSided(Readings readings) {
    Readings.Row row = readings.departing("check: one sided");
    double heuristic = row.heuristicReuse().orElseThrow().mean();
    return Text.format(
        "As printed, the pseudo-code tests interference only at the cells that already hold a"
            + " channel. Read so, it needs %d channels at uniform demand 10 (the paper has 92), and"
            + " reuses each %.2f times over %d layouts (4.64). But its plans break Eq. 3, and at"
            + " demand 1 it needs %d (10). Its lead over the IP is then %.1f%%, and “3%% better” is"
            + " %s.",
        row.atTen(),
        heuristic,
        row.heuristicReuse().orElseThrow().layouts(),
        row.atOne(),
        100 * (heuristic / row.programReuse().orElseThrow().mean() - 1),
        requireNonNull(row.verdicts().get("heuristic-advantage")));
  }

  /** The counts of the identity and calibration claims, if any were judged. */
  Optional<String> otherTallies() {
    String counts =
        Stream.of(Claim.Kind.IDENTITY, Claim.Kind.CALIBRATION)
            .flatMap(kind -> judgements.tally(kind).stream())
            .collect(Collectors.joining(" "));
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of("Counted apart, since they are no evidence for the paper. " + counts);
  }

  private List<Contribution> contributions() {
    return Stream.of(bound(), heuristic()).flatMap(Optional::stream).toList();
  }

  private List<String> additions() {
    return Stream.of(
            optima(),
            counterexample().map(this::describe),
            judgements.readings().map(Summary::describeOneSided),
            fits())
        .flatMap(Optional::stream)
        .toList();
  }

  /** The counts of verdicts, and a list {@code item} for each empirical claim not reproduced. */
  private List<String> tallies(UnaryOperator<String> item) {
    List<String> paragraphs =
        new ArrayList<>(judgements.tally(Claim.Kind.EMPIRICAL).stream().toList());
    List<Claim> missed = judgements.with(Claim.Kind.EMPIRICAL, Verdict.NOT_REPRODUCED);
    if (!missed.isEmpty()) {
      paragraphs.add("Not reproduced:");
      paragraphs.add(
          missed.stream().map(this::describeMiss).map(item).collect(Collectors.joining("\n")));
    }
    otherTallies().ifPresent(paragraphs::add);
    return paragraphs;
  }

  private String describeMiss(Claim claim) {
    Judgement finding = judgements.finding(claim);
    // A fraction needs its spread and its unit, which the detail has.
    String ours =
        finding.measured() instanceof Double
            ? finding.detail()
            : "Ours: " + finding.measured() + ".";
    String stands =
        judgements
            .stability(claim)
            .filter(stability -> stability.tried() > 1)
            .map(stability -> " The verdict stands under " + stability + ".")
            .orElse("");
    return claim.statement() + " " + ours + stands;
  }

  /** For a terminal: a line for each claim, and then what was found. */
  public String text() {
    DataTable claims = new DataTable("claims", "id", "kind", "paper", "ours", "verdict");
    for (Claim claim : judgements.findings().keySet()) {
      Judgement finding = judgements.finding(claim);
      claims.add(claim.id(), claim.kind(), claim.paper(), finding.measured(), finding.verdict());
    }
    List<String> paragraphs = new ArrayList<>();
    contributions()
        .forEach(each -> paragraphs.add(each.title() + ": " + each.verdict() + ". " + each.text()));
    paragraphs.addAll(additions());
    paragraphs.addAll(tallies(line -> "- " + line));
    paragraphs.add(
        layouts().typed()
            ? "The layouts are " + layouts().whose() + "."
            : "The layouts are ours, not the authors'.");
    return claims.text()
        + "\n"
        + String.join("\n\n", paragraphs)
            .replace(":\n\n", ":\n")
            .lines()
            .map(line -> WordUtils.wrap(line, 100, line.startsWith("- ") ? "\n  " : "\n", false))
            .collect(Collectors.joining("\n"));
  }

  String markdown(DataTable run) {
    List<String> blocks =
        new ArrayList<>(List.of("# " + TITLE, DataTable.escapeMarkdown(caveat())));
    warnings().forEach(warning -> blocks.add(DataTable.escapeMarkdown(warning)));
    for (Contribution each : contributions()) {
      blocks.add("## " + each.title() + ": " + each.verdict());
      blocks.add(DataTable.escapeMarkdown(each.text()));
    }
    if (PaperFigures.hasGrowth(evidence.growth)) {
      blocks.add("![Channels by step](figures/figure-2-mean.svg)");
    }
    if (!additions().isEmpty()) {
      blocks.add("## What we add");
      additions().forEach(text -> blocks.add(DataTable.escapeMarkdown(text)));
    }
    judgements
        .fit()
        .ifPresent(fit -> fit.leaders().forEach(table -> blocks.add(table.markdown().strip())));
    if (showsDynamicStudies()) {
      blocks.addAll(DynamicFigures.markdown(evidence.dynamic.get()));
    }
    blocks.add("## Claims");
    blocks.addAll(tallies(line -> "- " + DataTable.escapeMarkdown(line)));
    blocks.add(
        DataTable.escapeMarkdown(SYMBOLS)
            + " Each claim's rule and evidence are in [report.html](report.html).");
    for (Claims.Section section : Claims.SECTIONS) {
      DataTable table =
          new DataTable("claims", "Claim", "Kind", "Paper", "Ours", "Verdict", "Stands under");
      List<Claim> judged = judgements.in(section);
      for (Claim claim : judged) {
        Judgement finding = judgements.finding(claim);
        table.add(
            claim.statement(),
            claim.kind(),
            claim.paper(),
            finding.measured(),
            finding.verdict(),
            stands(claim));
      }
      if (!judged.isEmpty()) {
        blocks.add("### " + section.title() + "\n\n" + table.markdown().strip());
      }
    }
    blocks.add("## This run\n\n" + run.markdown());
    return String.join("\n\n", blocks);
  }

  /** The share of readings under which a claim's verdict stands; empty where there is none. */
  String stands(Claim claim) {
    return judgements.stability(claim).map(String::valueOf).orElse("");
  }
}
