package dca.suite.backends.campaign;

import dca.mip.BackendUnavailableException;
import dca.mip.MipResult;
import dca.mip.MipResult.Status;
import dca.mip.Model;
import dca.suite.common.system.Redaction;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/**
 * An outside solver's answer, in MIPLIB's form: an optional line {@code =obj= VALUE}, then lines
 * {@code NAME VALUE}. A variable that is left out is 0. {@code =infeas=} says that there is no
 * solution, and our own {@code =bound= VALUE} gives a lower bound. A bound of minus infinity or NaN
 * is none, and one of plus infinity says that there is no solution. A file with no value holds
 * none. {@code =version= TEXT} names the solver's version, and {@code =toolarge=} says that its
 * licence does not cover the model.
 */
final class SolutionFile {
  /**
   * The share by which a stated objective may differ from the one that its variables give, since
   * solvers print few digits.
   */
  private static final double ROUNDING = 1e-3;

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private static final String VERSION = "=version=";

  private SolutionFile() {}

  /** An answer that is false on its face. */
  static final class Misstatement extends RuntimeException {
    private static final long serialVersionUID = 1;

    Misstatement(String how) {
      super(how);
    }
  }

  static MipResult read(Path file, Model model, double seconds) {
    Map<String, Double> stated = values(lines(file));
    if (stated.containsKey("=toolarge=")) {
      throw new BackendUnavailableException("it", "its licence does not cover the model", "", true);
    }
    boolean infeasible = stated.remove("=infeas=") != null;
    double bound = Objects.requireNonNullElse(stated.remove("=bound="), Double.NEGATIVE_INFINITY);
    Double claimed = stated.remove("=obj=");
    if (infeasible || (stated.isEmpty() && claimed == null)) {
      Status status = infeasible ? Status.INFEASIBLE : Status.NO_SOLUTION;
      return new MipResult(
          status, Optional.empty(), bound, seconds, OptionalLong.empty(), List.of());
    }
    double[] values =
        model.variables().stream()
            .mapToDouble(column -> Objects.requireNonNullElse(stated.remove(column.name()), 0.0))
            .toArray();
    if (!stated.isEmpty()) {
      throw new IllegalStateException(
          "its solution names '"
              + Text.cut(stated.keySet().iterator().next(), 40)
              + "', which is not in the model");
    }
    double objective = model.objective(values);
    if (claimed != null && Math.abs(claimed - objective) > ROUNDING * Math.max(1, objective)) {
      throw new Misstatement(
          "it states a value of "
              + Text.significant(claimed, 6)
              + ", but its solution's is "
              + Text.significant(objective, 6));
    }
    Status status =
        Double.isFinite(bound) && MipResult.countBound(bound) >= Math.round(objective)
            ? Status.OPTIMAL
            : Status.FEASIBLE;
    return new MipResult(
        status, Optional.of(values), bound, seconds, OptionalLong.empty(), List.of());
  }

  static String version(Path file) {
    return lines(file).stream()
        .map(String::strip)
        .filter(line -> line.startsWith(VERSION))
        .map(line -> Text.cut(Redaction.text(line.substring(VERSION.length()).strip()), 40))
        .findFirst()
        .orElse("");
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new IllegalStateException("its solution file cannot be read", e);
    }
  }

  private static Map<String, Double> values(List<String> lines) {
    Map<String, Double> stated = new LinkedHashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      String[] words = lines.get(line).strip().split("\\s+", -1);
      String bound = words[0].equals("=bound=") && words.length > 1 ? words[1] : "";
      if (words[0].equals("=infeas=") || bound.matches("(?i)\\+?inf(inity)?")) {
        stated.put("=infeas=", 0.0);
      } else if (words[0].equals("=toolarge=") || bound.matches("(?i)-inf(inity)?|[+-]?nan|-")) {
        stated.put(words[0], Double.NEGATIVE_INFINITY);
      } else if (!words[0].isEmpty()
          && !words[0].startsWith("#")
          && !words[0].startsWith(VERSION)) {
        double value =
            words.length > 1 && NUMBER.matcher(words[1]).matches()
                ? Double.parseDouble(words[1])
                : Double.NaN;
        if (!Double.isFinite(value) || stated.put(words[0], value) != null) {
          throw new IllegalStateException(
              "line " + (line + 1) + " of its solution is not a new name and a number");
        }
      }
    }
    return stated;
  }
}
