package dca.suite.planning.cli;

import dca.audit.CapProgram;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.InputException;
import dca.io.PlanFile;
import dca.plan.BoundBasis;
import dca.plan.Certificate;
import dca.plan.SearchProof;
import dca.suite.common.text.Text;
import dca.time.Deadline;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.FilenameUtils;

/**
 * Carries out {@code dca export --proof}: it writes the programs that confirm a step's caps, and
 * says what follows from them and what does not.
 *
 * @param instance what the plan is for
 * @param planFile the plan's file, for errors
 * @param step the step, which is not checked
 * @param format how to write the programs
 * @param tell hears the arithmetic, a line at a time
 */
record ProofExport(
    Instance instance,
    Path planFile,
    PlanFile.Step step,
    CapProgram.Format format,
    Consumer<String> tell) {
  /** For our search among one program's cells. Past this a solver has little hope with it. */
  private static final double SEARCH_SECONDS = 10;

  private PlanFile.Proof proof() {
    return step.proof().orElseThrow(() -> error("it has no certificate"));
  }

  private InputException error(String cause) {
    return new InputException(planFile, "step " + step.step(), cause);
  }

  private CapProgram program(Certificate certificate) {
    try {
      return CapProgram.of(instance, certificate, Deadline.after(SEARCH_SECONDS));
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Prints the certificate's program alone. */
  void print(Writer out) throws IOException {
    CapProgram program = program(proof().certificate());
    program.write(format, out);
    explain(program, "The program");
    proof()
        .search()
        .ifPresent(search -> explainSearch(search, "With --out, their programs are written too."));
    explainRest();
  }

  /** Saves the certificate's program, and beside it one for each weighting of a search proof. */
  void save(Path file) {
    List<Certificate> weightings = proof().search().map(SearchProof::weightings).orElse(List.of());
    List<Path> files = new ArrayList<>(List.of(file));
    List<CapProgram> programs = new ArrayList<>(List.of(program(proof().certificate())));
    for (Certificate weighting : weightings) {
      String name = String.valueOf(file.getFileName());
      String stem = FilenameUtils.removeExtension(name);
      files.add(
          file.resolveSibling(stem + "-weighting-" + files.size() + name.substring(stem.length())));
      programs.add(program(weighting));
    }
    for (int k = 0; k < files.size(); k++) {
      programs.get(k).save(format, files.get(k));
    }
    explain(programs.get(0), file.toString());
    proof().search().ifPresent(search -> explainSearch(search, "A solver can confirm their caps:"));
    for (int k = 1; k < files.size(); k++) {
      tell.accept("  " + goal(programs.get(k), files.get(k).toString(), weightings.get(k - 1)));
    }
    explainRest();
  }

  private String goal(CapProgram program, String name, Certificate certificate) {
    String optimum =
        format == CapProgram.Format.LP
            ? "a maximum of at most " + certificate.cap()
            : "a minimum of at least " + -certificate.cap();
    return program.exceedsCap()
        ? "WARNING: " + name + " will not have " + optimum + ". The cap is false at this threshold."
        : name + " should have " + optimum + ".";
  }

  private void explain(CapProgram program, String name) {
    Certificate certificate = proof().certificate();
    Demand demand = instance.steps().get(step.step());
    BigInteger weighted = BigInteger.ZERO;
    for (int cell = 0; cell < demand.size(); cell++) {
      BigInteger weight = BigInteger.valueOf(certificate.weights().get(cell));
      weighted = weighted.add(weight.multiply(BigInteger.valueOf(demand.at(cell))));
    }
    BigInteger cap = BigInteger.valueOf(certificate.cap());
    tell.accept("Step " + step.step() + ": " + goal(program, name, certificate));
    if (format != CapProgram.Format.OPB) {
      tell.accept(CapProgram.HOW_TO_SOLVE);
    }
    tell.accept(
        "If your solver confirms that, no channel carries more than a weight of " + cap + ".");
    tell.accept("Every plan must carry the sum of weight times demand, which is " + weighted + ".");
    BigInteger channels = roundedUp(weighted, cap);
    tell.accept(
        Text.format(
            "So it needs at least %d / %d, rounded up: %s.",
            weighted, cap, Text.count(channels.longValue(), "channel")));
    if (format != CapProgram.Format.OPB && channels.compareTo(BigInteger.ONE) > 0) {
      // A solver's tolerance blurs the last digits of a large cap, so say how many of them matter.
      BigInteger highest =
          roundedUp(weighted, channels.subtract(BigInteger.ONE)).subtract(BigInteger.ONE);
      tell.accept("Any cap up to " + highest + " would prove as many.");
    }
    if (step.fixedSpectrum().isPresent()) {
      int spectrum = step.fixedSpectrum().get().channels();
      long heaviest = Collections.max(certificate.weights());
      BigInteger left =
          weighted.subtract(cap.multiply(BigInteger.valueOf(spectrum))).max(BigInteger.ZERO);
      tell.accept(
          Text.format(
              "A spectrum of %d leaves a weight of %d unserved, and no call weighs more than %d: so"
                  + " at least %s.",
              spectrum,
              left,
              heaviest,
              Text.count(roundedUp(left, BigInteger.valueOf(heaviest)).longValue(), "call")));
    }
    if (!weighted.equals(BigInteger.valueOf(certificate.weightedDemand()))
        || !channels.equals(BigInteger.valueOf(proof().bound()))) {
      tell.accept(
          Text.format(
              "WARNING: the file states a sum of %d and a bound of %d.",
              certificate.weightedDemand(), proof().bound()));
    }
  }

  private static BigInteger roundedUp(BigInteger dividend, BigInteger divisor) {
    return dividend.add(divisor).subtract(BigInteger.ONE).divide(divisor);
  }

  private void explainSearch(SearchProof search, String programs) {
    if (search.weightings().isEmpty()) {
      tell.accept(
          Text.format(
              "The file's bound of %d rests on a search instead, which only dca check repeats:"
                  + " trying every way to serve %s with %s.",
              search.bound(),
              Text.count(search.cells().size(), "cell"),
              Text.count(search.bound() - 1, "channel")));
      return;
    }
    tell.accept(
        Text.format(
            "The file's bound of %d rests on a search as well. Two of its steps stay ours, and only"
                + " dca check repeats them: listing the patterns that are heavy enough, and finding"
                + " that no %d of those meet the demand.",
            search.bound(), search.bound() - 1));
    tell.accept(
        "The search has " + Text.count(search.weightings().size(), "weighting") + ". " + programs);
  }

  private void explainRest() {
    if (step.basis().equals(Optional.of(BoundBasis.SOLVER))) {
      tell.accept("The rest of the file's bound is a solver's word, of which it holds no proof.");
    }
    tell.accept("This says nothing of the plan itself, which dca check judges.");
  }
}
