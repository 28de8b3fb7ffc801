package dca.suite.methods.report;

import static java.util.Objects.requireNonNull;

import dca.method.Attempt;
import dca.method.Method;
import dca.method.Score;
import dca.suite.common.text.Text;
import dca.suite.methods.run.Timing;
import dca.suite.regressions.results.JmhFile;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of {@code dca methods} in sentences, which the terminal and the page share.
 *
 * @param standings the result
 */
public record Findings(Standings standings) {
  /** All of them around the table, for a terminal. */
  public String text() {
    return Stream.of(
            Text.wrapped(String.join("\n", headlines())),
            standings.table().text().strip(),
            Text.wrapped(
                Stream.of(failures(), records(), notes())
                    .flatMap(List::stream)
                    .collect(Collectors.joining("\n"))))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  /** A sentence for each method that the user named, against the paper's heuristic. */
  List<String> headlines() {
    return standings.ranked().stream()
        .filter(method -> method.asked() && !method.contender().is(Method.HEURISTIC))
        .map(this::headline)
        .toList();
  }

  private String headline(Standing method) {
    Score.Excess excess = method.score().excess();
    String opening =
        "On "
            + standings.corpus().count(method.score().finished())
            + ", "
            + method.name()
            + " needs ";
    if (!(Math.abs(excess.share()) > 0)) {
      return opening + "as many channels as the paper's heuristic.";
    }
    return opening
        + Text.significant(100 * Math.abs(excess.share()), 2)
        + (excess.share() > 0 ? "% more" : "% fewer")
        + " channels than the paper's heuristic"
        + (excess.low() > 0 || excess.high() < 0 ? "." : ", which may be chance.");
  }

  /** A sentence for each method with an invalid plan, or with none for some instance. */
  List<String> failures() {
    return standings.all().stream()
        .filter(method -> !method.failures().isEmpty())
        .map(this::failure)
        .toList();
  }

  private String failure(Standing method) {
    List<Attempt> failed =
        method.failures().stream()
            .filter(attempt -> attempt.failure().orElseThrow().invalid() == method.invalid())
            .toList();
    String where = Text.printable(failed.get(0).instance().name());
    return method.name()
        + (method.ranked() ? "" : " is not ranked. It")
        + (method.invalid() ? " made an invalid plan for " : " has no plan for ")
        + (method.score().finished() < method.score().rows().size()
            ? standings.corpus().count(failed.size())
            : Text.count(failed.size(), "run"))
        + ". On "
        + where
        + (method.invalid() ? ": " : " it ")
        + Text.printable(failed.get(0).failure().orElseThrow().cause()).replaceFirst("\\.?$", ".");
  }

  /** A sentence for each plan that beats the library's best. */
  List<String> records() {
    List<String> sentences = new ArrayList<>();
    standings
        .records()
        .forEach(
            (name, best) ->
                sentences.add(
                    Text.format(
                        "New record: %s plans %s with %d channels, and the library's best known"
                            + " plan has %d. The checked plan is %s.",
                        best.getKey().name(),
                        name,
                        best.getValue().channels(),
                        requireNonNull(standings.corpus().bestKnown().get(name)),
                        MethodsReport.recordFile(name, best.getValue()))));
    return sentences;
  }

  /** What the figures rest on. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    int steps = standings.optima().size();
    long proven = standings.optima().stream().filter(OptionalInt::isPresent).count();
    notes.add(
        Text.format(
            "The %s %s %s %s, and the optimum is proven at %s.",
            standings.corpus().count(standings.corpus().instances().size()),
            standings.corpus().source(),
            standings.corpus().instances().size() == 1 ? "has" : "have",
            Text.count(steps, "step"),
            proven == steps ? "each" : Text.format("%,d. The gap to it is over those", proven)));
    standings
        .blocking()
        .ifPresent(
            curves ->
                curves
                    .floorChannels()
                    .ifPresent(
                        least ->
                            notes.add(
                                "For the demand simulated, no method can keep blocking under 1%"
                                    + " with fewer than "
                                    + least
                                    + " channels.")));
    standings
        .timings()
        .ifPresent(
            results -> {
              notes.add(
                  "Written as in the paper, and not tuned, the heuristic takes "
                      + Text.significant(Timing.nanoseconds(results, Timing.PLAIN), 3)
                      + " ns per unit of demand.");
              results
                  .unmeasured()
                  .forEach(
                      (key, why) ->
                          notes.add(
                              "Not timed: "
                                  + JmhFile.shortName(key)
                                  + ": "
                                  + Text.printable(why.reason())));
              results
                  .benchmarks()
                  .forEach(
                      (key, scores) -> {
                        if (scores.unsettled()) {
                          notes.add(
                              "The warm-up of "
                                  + JmhFile.shortName(key)
                                  + " had not settled, so its time may be too high.");
                        }
                      });
            });
    return notes;
  }
}
