package dca.suite.reproduction.report;

import static java.util.Objects.requireNonNull;

import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Claim;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A reproduction run in words, which its page, {@link MarkdownSummary} and {@link TerminalSummary}
 * share. If only some claims were judged, the parts that need others are left out.
 *
 * @param evidence the studies that ran
 * @param judgements the verdicts
 */
public record Summary(Evidence evidence, Judgements judgements) {
  static final String TITLE =
      "Reproducing “Dynamic Channel Assignment with Cumulative Cochannel Interference”";

  static final String OPENING =
      "Daniels, Chandra, Liu and Widhani (2004, DOI 10.1145/1052871.1052872) assign radio channels"
          + " to cells so that the summed interference stays under a threshold.";

  static final String GOLDEN =
      "The golden values, three figures of the paper that our tests hold the code to:";

  static final String CONSISTENT =
      "“Consistent” is a low bar: the paper's result may be as rare as 1 in 20 sets of nine"
          + " layouts.";
  static final String SYMBOLS =
      "In the paper's symbols, H is the heuristic's channels, and U is the integer program's (IP)."
          + " Our U comes from locality 0, in which only the cells whose demand changes may change"
          + " channels, solved to optimality from a plan of 10 channels. U_c0 is that method's plan"
          + " at step 0. C* and R* are the proven optima with cumulative interference and with a"
          + " reuse distance alone. L_r and L_c are lower bounds from squares of 2×2 and 3×3 cells."
          + " v is the most variable cells in a 2×2 square, and t is the step.";

  /**
   * One of the two things that the paper says it contributes.
   *
   * @param title the contribution, in a line
   * @param verdict the verdict on the claim that states it
   * @param stability how many readings give that verdict, if others than ours were tried
   * @param text what we found
   */
  record Contribution(
      String title, Verdict verdict, Optional<Readings.Stability> stability, String text) {
    boolean isFragile() {
      return stability.filter(Readings.Stability::isFragile).isPresent();
    }

    /** How far the verdict stands, as words that follow it. */
    String standing() {
      return stability
          .map(stands -> (isFragile() ? "on our reading, but under only " : "under ") + stands)
          .orElse("on our reading; this run tried no other");
    }

    String headline() {
      return title + ": " + verdict + " " + standing();
    }
  }

  /**
   * One of the three figures of the paper that the tests hold the code to.
   *
   * @param title what the figure is
   * @param claim the claim that states it
   * @param remark the evidence, and what it is worth
   */
  record GoldenValue(String title, Claim claim, String remark) {}

  Layouts layouts() {
    return evidence.setting.layouts();
  }

  /** A value of the paper's or of ours, as people see it. */
  static String shown(Object value) {
    return value instanceof Double number ? Text.significant(number, 4) : value.toString();
  }

  /** The golden values whose claims were judged. */
  List<GoldenValue> goldenValues() {
    return Stream.of(
            golden("tiling-upper-bound", "U_c0: the channels of a repeated 3×3 tile"),
            golden("ip-reuse", "Cells per channel, in the integer program's plans"),
            golden("heuristic-reuse", "Cells per channel, in the heuristic's plans"))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<GoldenValue> golden(String id, String title) {
    return judgements.claim(id).map(claim -> new GoldenValue(title, claim, worth(claim)));
  }

  private String worth(Claim claim) {
    return claim.kind() == Claim.Kind.EMPIRICAL
        ? judgements.finding(claim).detail() + standsSentence(claim)
        : "This value guided our reading of the paper, so it is no evidence for the paper.";
  }

  /** The terms that a reader needs, and whose layouts these are. */
  List<String> terms() {
    return List.of(
        "A layout is a grid of 7×7 cells, some of which are variable: their demand grows by one"
            + " channel at each of ten steps. The paper tests on nine layouts, shown in its Figure"
            + " 1.",
        layouts().typed()
            ? "This run's layouts are "
                + layouts().whose()
                + ", and we cannot confirm that they are that figure's. Every claim is judged on"
                + " exactly those nine, to the digits that the paper prints."
            : "Our copy lacks that figure, and we could not get the demand files from the authors'"
                + " site. So we draw many layouts by their rule, sample nine at a time, and count"
                + " how often each claim holds. With the figure at hand, reproduce --layouts judges"
                + " the claims on it.",
        "“Reproduced” means that we get what the paper says, and “not reproduced” that we get"
            + " something else."
            + (layouts().typed()
                ? ""
                : " “Consistent” means that the paper's result lies within the spread between sets"
                    + " of nine layouts."),
        "The paper leaves seven points open, such as how ties are broken. A reading is one choice"
            + " for each of them. Each verdict is for our own reading, and says how many other"
            + " readings give it too.");
  }

  /** The signs that typed layouts are not the authors'. */
  List<String> warnings() {
    return LayoutFile.warnings(layouts()).stream().map(warning -> "Warning: " + warning).toList();
  }

  /**
   * Whether the run shows our studies of dynamic assignment. No verdict needs them, and they are
   * all of the layouts that we draw.
   */
  boolean showsCostlyStudies() {
    return judgements.readings().isPresent() && !layouts().typed() && evidence.setting.full();
  }

  /** Our finding on the paper's empirical bound on what cumulative interference costs. */
  Optional<Contribution> bound() {
    return contribution(
        "optimum-gap",
        "Cumulative interference costs few extra channels",
        "The paper finds that summing the interference costs at most 5 channels more than a reuse"
            + " distance alone, which looks only at pairs of cells. With both optima proven"
            + (layouts().typed() ? "" : " on " + layouts().costly().size() + " layouts")
            + ", that is ",
        aside(
            "upper-bound-gap",
            "Its own estimate, that its upper bound stays within 5 of its lower bound,",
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
        .claim(id)
        .map(
            claim -> {
              Judgement ours = judgements.finding(claim);
              return new Contribution(
                  title,
                  ours.verdict(),
                  otherReadings(claim),
                  lead + ours.measured() + "." + aside);
            });
  }

  private Optional<Readings.Stability> otherReadings(Claim claim) {
    return judgements.stability(claim).filter(stability -> stability.tried() > 1);
  }

  private String standsSentence(Claim claim) {
    return otherReadings(claim)
        .map(stands -> " The verdict stands under " + stands + ".")
        .orElse("");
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
                    + " need %,d channels where its heuristic uses %,d (%s more). One channel for"
                    + " every cell needs %d where the heuristic uses %d.",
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
        .filter(step -> step.gap() > PaperFigures.PAPERS_GAP);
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
                + " valid plans, and %d that test only the holders.",
            all.size(), both.size(), fits.size(), valid, fits.size() - valid)
        + (untried == 0
            ? ""
            : " The reuse under the other " + untried + " is left to a --full run.");
  }

  /** A paragraph on the two places where the pseudo-code differs from our reading. */
  static String describePseudoCode(Readings readings) {
    String holdersOnly = "check: one sided";
    String neighbours = "first cell: waiting cells";
    Readings.Row row = readings.departing(holdersOnly);
    double heuristic = row.heuristicReuse().orElseThrow().mean();
    return Text.format(
        "When every cell needs 10 channels, the paper reports 92 and our reading gives %d. The"
            + " pseudo-code departs from our reading twice. It starts a channel at the cell with"
            + " the most waiting neighbours, which alone gives %d. It tests interference only at"
            + " the cells that already hold the channel, which alone gives %d. Both together give"
            + " %d. With the second change alone, a channel is reused %.2f times over %d layouts"
            + " (the paper has 4.64), the lead over the IP is %.1f%%, and “3%% better” is %s. But"
            + " those plans break the interference limit, and when every cell needs one channel"
            + " they use %d (the paper has 10).",
        readings.departing().atTen(),
        readings.departing(neighbours).atTen(),
        row.atTen(),
        readings.departing(holdersOnly, neighbours).atTen(),
        heuristic,
        row.heuristicReuse().orElseThrow().layouts(),
        100 * (heuristic / row.programReuse().orElseThrow().mean() - 1),
        requireNonNull(row.verdicts().get("heuristic-advantage")),
        row.atOne());
  }

  /** The counts of the identity and calibration claims, if any were judged. */
  Optional<String> otherTallies() {
    String counts =
        Stream.of(Claim.Kind.IDENTITY, Claim.Kind.CALIBRATION)
            .flatMap(kind -> judgements.tally(kind).stream())
            .collect(Collectors.joining(" "));
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Two kinds of claim are counted apart, since they are no evidence for the paper: an"
                + " identity follows from definitions, and a calibration guided our reading. "
                + counts);
  }

  List<Contribution> contributions() {
    return Stream.of(bound(), heuristic()).flatMap(Optional::stream).toList();
  }

  List<String> additions() {
    return Stream.of(
            optima(),
            counterexample().map(this::describe),
            judgements.readings().map(Summary::describePseudoCode),
            fits())
        .flatMap(Optional::stream)
        .toList();
  }

  /** What to say beside the tally, if it counts any claim as consistent. */
  Optional<String> caution() {
    return Optional.of(CONSISTENT)
        .filter(unused -> !judgements.with(Claim.Kind.EMPIRICAL, Verdict.CONSISTENT).isEmpty());
  }

  /** A sentence or two for each empirical claim that is not reproduced. */
  List<String> misses() {
    return judgements.with(Claim.Kind.EMPIRICAL, Verdict.NOT_REPRODUCED).stream()
        .map(this::describeMiss)
        .toList();
  }

  private String describeMiss(Claim claim) {
    Judgement finding = judgements.finding(claim);
    // A fraction needs its spread and its unit, which the detail has.
    String ours =
        finding.measured() instanceof Double
            ? finding.detail()
            : "Ours: " + finding.measured() + ".";
    return claim.statement() + " " + ours + standsSentence(claim);
  }

  /** The share of readings under which a claim's verdict stands; empty where there is none. */
  String stands(Claim claim) {
    return judgements.stability(claim).map(String::valueOf).orElse("");
  }
}
