package dca.suite.planning.report;

import dca.demand.Assumptions;
import dca.demand.Instance;
import dca.io.Json;
import dca.suite.common.text.Text;
import java.util.stream.Collectors;

/** What an answer leaves out of the user's file, as it stands beside the answer. */
public final class Ignored {
  private Ignored() {}

  /** A line for each thing that is left out; most often none. */
  public static String text(Instance instance) {
    return instance.assumptions().ignored().stream()
        .map(phrase -> "This answer ignores " + Text.printable(phrase) + ".\n")
        .collect(Collectors.joining());
  }

  /** Adds the keys that a plan file has for the same, where there is anything to say. */
  public static Json addTo(Json json, Instance instance) {
    Assumptions assumptions = instance.assumptions();
    assumptions.model().ifPresent(model -> json.put("model", model));
    if (!assumptions.options().isEmpty()) {
      json.put("readWith", assumptions.options());
    }
    return assumptions.ignored().isEmpty() ? json : json.put("ignores", assumptions.ignored());
  }
}
