package dca.audit;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.AtomicFile;
import dca.io.ModelFile;
import dca.io.internal.text.Words;
import dca.mip.Model;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.CertificateChecker;
import dca.plan.CertificateChecker.Verdict;
import dca.time.Deadline;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The integer program whose maximum confirms a certificate's cap, for any solver to run. It has a
 * 0/1 variable for each weighted cell, and maximises the weight that one channel can carry.
 *
 * <p>Its gains are rounded down to whole numbers, so every set of cells that can share a channel is
 * a solution. Its maximum is therefore a true cap. {@link RoundingCuts} then forbid the sets that
 * pass the stated cap by rounding alone, so that no coefficient need be fine.
 */
public final class CapProgram {
  /** What a MIP solver's user must do. By default most stop within 0.01% and say "optimal". */
  public static final String HOW_TO_SOLVE =
      "Ask your solver for a gap of 0, and read its bound, not its best solution.";

  /** The most weighted cells. Their program has a million coefficients, past any solver's reach. */
  private static final int MAX_CELLS = 1000;

  /** The forms in which the program can be written. */
  public enum Format {
    /** CPLEX LP. */
    LP,
    /** Free-format MPS, which minimises the negative of the weight. */
    MPS,
    /**
     * The pseudo-Boolean competitions' format, which does too. Its solvers use exact arithmetic.
     */
    OPB
  }

  private final Instance instance;
  private final Certificate certificate;
  private final int[] cells;
  private final WholeGains gains;
  private final RoundingCuts cuts;
  private final boolean exceedsCap;

  private CapProgram(Instance instance, Certificate certificate, int[] cells, Deadline deadline) {
    this.instance = instance;
    this.certificate = certificate;
    this.cells = cells;
    Network network = instance.network();
    Certificate capAlone = new Certificate(certificate.weights(), certificate.cap(), 0);
    Demand none = Demand.uniform(network.size(), 0);
    exceedsCap =
        CertificateChecker.check(network, none, capAlone, deadline).verdict() == Verdict.UNSOUND;
    gains = new WholeGains(network, cells);
    List<Long> weights = IntStream.of(cells).mapToObj(certificate.weights()::get).toList();
    cuts = new RoundingCuts(network, cells, new Certificate(weights, certificate.cap(), 0));
    if (!exceedsCap) {
      cuts.forbidAll(gains, deadline);
    }
  }

  /**
   * The program for a certificate, at the instance's threshold.
   *
   * @throws IllegalArgumentException if the weights are not one for each cell, none negative, with
   *     1 to 1,000 of them positive, or if our own search among them does not end by the deadline
   */
  public static CapProgram of(Instance instance, Certificate certificate, Deadline deadline) {
    List<Long> weights = certificate.weights();
    int size = instance.network().size();
    if (weights.size() != size) {
      throw new IllegalArgumentException(
          "its certificate has " + weights.size() + " weights for " + size + " cells");
    }
    if (certificate.cap() < 1
        || weights.stream().anyMatch(weight -> weight < 0 || weight > Long.MAX_VALUE / size)) {
      throw new IllegalArgumentException("a weight or the cap of its certificate is out of range");
    }
    int[] cells = IntStream.range(0, size).filter(cell -> weights.get(cell) > 0).toArray();
    if (cells.length == 0) {
      throw new IllegalArgumentException("its certificate weighs no cell, so it proves nothing");
    }
    if (cells.length > MAX_CELLS) {
      throw new IllegalArgumentException(
          "its certificate weighs %s cells, and no solver could confirm a cap on more than %s; only dca check can"
              .formatted(cells.length, MAX_CELLS));
    }
    return new CapProgram(instance, certificate, cells, deadline);
  }

  /** Whether the cap is false, so that a solver will find more. */
  public boolean exceedsCap() {
    return exceedsCap;
  }

  /** Saves the program. The file is written whole or not at all. */
  public void save(Format format, Path file) {
    AtomicFile.write(file, out -> write(format, out));
  }

  /** Writes the program, with comments that name its cells, and leaves the writer open. */
  public void write(Format format, Writer out) throws IOException {
    Model model = model();
    if (format == Format.OPB) {
      out.write("* #variable= " + cells.length + " #constraint= " + model.rows().size() + "\n");
    }
    String comment = format == Format.LP ? "\\ " : "* ";
    out.write(
        comment
            + "The most weight that one channel can carry. The stated cap is "
            + certificate.cap()
            + ".\n");
    out.write(
        comment
            + "Gains are rounded down, to parts of which a budget has "
            + WholeGains.PARTS
            + ".\n");
    if (format != Format.OPB) {
      out.write(comment + HOW_TO_SOLVE + "\n");
    }
    for (int k = 0; k < cells.length; k++) {
      String name = Words.quote(instance.map().names().get(cells[k]));
      out.write(comment + "x" + (k + 1) + " is the cell " + name + "\n");
    }
    if (format == Format.OPB) {
      writeOpb(model, out);
    } else {
      (format == Format.LP ? ModelFile.LP : ModelFile.MPS).write(model, out);
    }
  }

  private Model model() {
    Model model = Model.maximising("weight");
    for (int cell : cells) {
      model.binary(
          "x" + (model.variables().size() + 1), -roundedUp(certificate.weights().get(cell)));
    }
    gains.addRows(model);
    cuts.addRows(model);
    return model;
  }

  /** A weight past 2⁵³ may have no double of its own, and a lower one would lower the maximum. */
  private static double roundedUp(long weight) {
    double nearest = (double) weight;
    return (long) nearest < weight ? Math.nextUp(nearest) : nearest;
  }

  /** OPB has no "at most", so each row is negated. */
  private static void writeOpb(Model model, Writer out) throws IOException {
    out.write("min:");
    for (Model.Variable variable : model.variables()) {
      out.write(" " + (long) variable.cost() + " " + variable.name());
    }
    out.write(" ;\n");
    for (Model.Row row : model.rows()) {
      for (int k = 0; k < row.variables().length; k++) {
        out.write(-(long) row.coefficients()[k] + " x" + (row.variables()[k] + 1) + " ");
      }
      out.write(">= " + -(long) row.rightSide() + " ;\n");
    }
  }
}
