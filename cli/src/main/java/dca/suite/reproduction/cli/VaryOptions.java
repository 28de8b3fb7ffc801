package dca.suite.reproduction.cli;

import dca.network.Radio;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.Subcommand;
import dca.suite.reproduction.claims.Sweep;
import dca.suite.reproduction.study.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that carry the claims to other conditions than the paper's. */
final class VaryOptions {
  /** With fewer variable cells, most draws would have none. */
  private static final double LEAST_PROBABILITY = 0.01;

  /** A window has three rows, and beyond twenty even the heuristic's claims take an hour. */
  private static final Converters.Whole ROWS = new Converters.Whole(3, 20) {};

  @Heading("Other conditions")
  @Option(
      names = "--vary",
      paramLabel = "NAME=V,V",
      description =
          "Judge the claims with rows, alpha, threshold or probability at each of these values, and"
              + " the rest as in the paper. May be repeated.")
  List<String> typed = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description = "With --vary: for each optimum. Default: 1.")
  double seconds = 1;

  /** Each setting once, in the user's order. */
  List<Sweep.Change> changes() {
    Set<Sweep.Change> changes = new LinkedHashSet<>();
    for (String option : typed) {
      String[] sides = option.split("=", 2);
      Subcommand.require(
          sides.length == 2, "--vary takes NAME=V,V, such as rows=7,9, and not '" + option + "'");
      String name = sides[0].strip().toLowerCase(Locale.ROOT);
      for (String value : Stream.of(sides[1].split(",", -1)).map(String::strip).toList()) {
        try {
          changes.add(new Sweep.Change(name, value, scenario(name, value)));
        } catch (TypeConversionException | IllegalArgumentException e) {
          throw new IllegalArgumentException("--vary " + name + ": " + e.getMessage(), e);
        }
      }
    }
    return List.copyOf(changes);
  }

  private static Scenario scenario(String name, String value) {
    Scenario paper = Scenario.PAPER;
    Radio radio = paper.radio();
    return switch (name) {
      case "rows" -> new Scenario(ROWS.convert(value), radio, paper.probability());
      case "alpha" ->
          new Scenario(
              paper.rows(),
              new Radio(
                  radio.threshold(), new Converters.Positive().convert(value), radio.ownDistance()),
              paper.probability());
      case "threshold" ->
          new Scenario(
              paper.rows(),
              radio.withThreshold(new Converters.Threshold().convert(value)),
              paper.probability());
      case "probability" -> {
        double probability = new Converters.Probability().convert(value);
        Subcommand.require(
            probability >= LEAST_PROBABILITY,
            "'" + value + "' is under the limit of " + LEAST_PROBABILITY);
        yield new Scenario(paper.rows(), radio, probability);
      }
      default ->
          throw new IllegalArgumentException("choose from rows, alpha, threshold and probability");
    };
  }
}
