package dca.io.internal.format;

import dca.io.Inspection.Format;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Words;
import dca.network.Network;
import dca.network.Point;
import dca.network.Site;
import java.util.DoubleSummaryStatistics;

/**
 * Tests whether a network, in whatever format it came, is one that somebody could have meant. What
 * is far more often a misreading stops the run, and what is merely unusual gets a warning.
 */
final class Plausibility {
  /** In metres. Outdoors no cells stand closer, and hardly any farther apart. */
  private static final double LEAST_SPACING = 20;

  private static final double MOST_SPACING = 50_000;

  /** Base stations send from about 10 dBm indoors to under 70 dBm EIRP on a mast. */
  private static final double LEAST_DBM = 10;

  private static final double MOST_DBM = 70;

  /** With no more masts than this, it is no surprise if no cells conflict. */
  private static final int FEW_MASTS = 3;

  private Plausibility() {}

  static void check(InstanceFile parsed, Remarks remarks) {
    if (parsed.instance().steps().stream().allMatch(step -> step.total() == 0)) {
      remarks.warn("No cell has any demand.");
    }
    if (parsed.radio() == null && parsed.format() != Format.GRAPH) {
      ownSignals(parsed, remarks);
    }
    Survey survey = parsed.survey();
    if (survey != null) {
      power(survey, remarks);
      if (parsed.format() == Format.LINKS) {
        return;
      }
      spacing(survey, remarks);
      if (survey.positions().degrees().size() > 1
          && survey.positions().degrees().contains(new Point(0, 0, 0))) {
        remarks.warn(
            "A site stands at 0\u00b0 N, 0\u00b0 E, which lists often write for no position.");
      }
      if (survey.masts().count() > FEW_MASTS && remarks.about(parsed).typicalConflicts() == 0) {
        remarks.warn(
            "A typical cell conflicts with no other, not even its nearest. Check --spacing,"
                + " --threshold and --own-distance.");
      }
    }
  }

  /** A cell should hear its own transmitter best. With losses read as gains, it hears it worst. */
  private static void ownSignals(InstanceFile parsed, Remarks remarks) {
    Network network = parsed.instance().network();
    int hearingOthers = 0;
    int outshone = 0;
    int drowned = 0;
    for (int cell = 0; cell < network.size(); cell++) {
      int heard = 0;
      int stronger = 0;
      for (int other = 0; other < network.size(); other++) {
        heard += other != cell && network.gain(cell, other) > 0 ? 1 : 0;
        stronger += network.gain(cell, other) > network.gain(cell, cell) ? 1 : 0;
      }
      hearingOthers += heard > 0 ? 1 : 0;
      outshone += stronger > 0 ? 1 : 0;
      drowned += 2 * stronger > heard ? 1 : 0;
    }
    // Our own format states its unit, so nothing was guessed there.
    if (2 * drowned > hearingOthers && parsed.format() != Format.JSON) {
      remarks.doubt(
          "most cells hear other transmitters better than their own, as when losses are read as"
              + " gains",
          "pass --gains loss for path loss in dB or --gains db for gain, check that the"
              + " diagonal holds each cell's own signal");
    } else if (outshone > 0) {
      remarks.warn(
          outshone
              + " of "
              + network.size()
              + " cells hear another transmitter better than their own.");
    }
  }

  private static void power(Survey survey, Remarks remarks) {
    DoubleSummaryStatistics powers =
        survey.sites().stream().mapToDouble(Site::power).summaryStatistics();
    // Equal powers cancel in every ratio, whatever their unit.
    if (survey.barePower() == null
        || powers.getMin() == powers.getMax()
        || powers.getMax() > MOST_DBM
        || powers.getMax() < 2 * LEAST_DBM) {
      return;
    }
    String name = Words.quote(survey.barePower());
    String finding =
        "the power "
            + name
            + " states no unit, and runs from "
            + Words.number(powers.getMin())
            + " to "
            + Words.number(powers.getMax())
            + " like dBm";
    String remedy =
        "pass --column power-db=" + name + " for dBm or --column power=" + name + " for watts";
    // Amplifiers are sold in round watts, which are 37, 43 or 46 dBm.
    boolean likeWatts =
        powers.getMin() < LEAST_DBM
            || survey.sites().stream().allMatch(site -> site.power() % 5 == 0);
    if (likeWatts) {
      remarks.warn("Read as linear, although " + finding + "; " + remedy + ".");
    } else {
      remarks.doubt(finding, remedy);
    }
  }

  private static void spacing(Survey survey, Remarks remarks) {
    Positions positions = survey.positions();
    Masts masts = survey.masts();
    if (masts.count() == 1) {
      if (survey.sites().size() > 1) {
        remarks.warn("All sites stand at one position, so none can share a channel.");
      }
      return;
    }
    boolean cellular = remarks.model() == Model.CELLULAR;
    double metres = survey.spacing() * positions.metresPerUnit().orElse(Double.NaN);
    if (metres < LEAST_SPACING || metres > MOST_SPACING) {
      remarks.warn(
          "A cell spacing of "
              + positions.length(survey.spacing())
              + " is implausibly "
              + (metres < LEAST_SPACING ? "small outdoors" : "large")
              + ". Check the positions and their unit"
              + (cellular ? "." : ", or pass --spacing."));
    }
    if (masts.groupSpacing() > 0 && survey.spacing() == masts.spacing()) {
      remarks.warn(
          "The positions form tight groups, which are read as separate cells. If each group is one"
              + " mast, "
              + (cellular
                  ? "give its cells one position"
                  : "pass --spacing " + Words.number(masts.groupSpacing()))
              + ".");
    }
  }
}
