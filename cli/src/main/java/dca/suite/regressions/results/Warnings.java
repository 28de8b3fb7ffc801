package dca.suite.regressions.results;

import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the reader of a {@link Comparison} should bear in mind. Each warning comes once. */
public final class Warnings {
  /** The warning about a run whose scores mean nothing. */
  public static final String SMOKE =
      "The smoke profile has no warm-up, so its scores mean nothing.";

  /** A warning names this many benchmarks, and counts the rest. */
  private static final int MOST_NAMED = 5;

  private static final String SAME_CODE =
      "A benchmark with the same code was not timed. That check does not see files outside the"
          + " class path, or a class that an unchanged library or native code loads late by a name"
          + " of its own making; --measure-all times every benchmark.";

  private final Set<String> all = new LinkedHashSet<>();

  private Warnings() {}

  static List<String> of(
      JmhFile before, JmhFile after, List<Match> matches, Optional<Pairing> pairing) {
    Warnings warnings = new Warnings();
    warnings.aboutRun("old", before);
    warnings.aboutRun("new", after);
    matches.forEach(warnings::aboutBenchmark);
    warnings.aboutSettings(
        matches.stream().filter(match -> match.key().equals(match.group())).toList());
    before.otherMachineThan(after).forEach(text -> warnings.all.add("The runs" + text));
    pairing.ifPresent(how -> how.alternated().forEach(warnings::aboutTurns));
    if (pairing.flatMap(Pairing::sameCode).isPresent()) {
      warnings.all.add(SAME_CODE);
    } else if (matches.isEmpty()) {
      warnings.all.add("The files have no benchmark in common.");
    }
    return warnings.all.stream().map(Text::printable).toList();
  }

  private void aboutRun(String side, JmhFile run) {
    if (run.smoke()) {
      all.add(SMOKE);
    }
    if (run.partial()) {
      all.add("The " + side + " run is partial: it was stopped before its end.");
    }
  }

  private void aboutBenchmark(Match match) {
    String name = JmhFile.shortName(match.after().variant().key());
    Metric old = match.before().speed();
    Metric now = match.after().speed();
    if (!match.before().metrics().keySet().containsAll(match.after().metrics().keySet())) {
      all.add("Some metrics were measured in the new run only, and are not judged.");
    }
    if (old.batch() != now.batch()) {
      all.add(
          Text.format(
              "%s has a batch size of %d against %d, so its ratios are for one call.",
              name, old.batch(), now.batch()));
    }
  }

  /** A difference that not all benchmarks have names those that do. */
  private void aboutSettings(List<Match> matches) {
    Map<String, List<String>> namesByDifference = new LinkedHashMap<>();
    for (Match match : matches) {
      String name = JmhFile.shortName(match.key());
      for (var old : match.before().settings().entrySet()) {
        String now = match.after().settings().getOrDefault(old.getKey(), old.getValue());
        difference(old.getKey(), old.getValue(), now)
            .ifPresent(
                text ->
                    namesByDifference.computeIfAbsent(text, unused -> new ArrayList<>()).add(name));
      }
    }
    namesByDifference.forEach(
        (difference, names) ->
            all.add(
                (names.size() == matches.size()
                        ? "The runs"
                        : "The runs of " + Text.someOf(names, MOST_NAMED))
                    + difference));
  }

  static Optional<String> difference(String label, String old, String now) {
    return old.equals(now)
        ? Optional.empty()
        : Optional.of(" differ in " + label + ": " + old + " against " + now + ".");
  }

  private void aboutTurns(String key, String reason) {
    all.add(
        "The forks of "
            + JmhFile.shortName(key)
            + " took turns, which is noisier than sharing a core: "
            + reason
            + ".");
  }
}
