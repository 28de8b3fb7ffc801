package dca.suite.planning.report;

import dca.demand.Assumptions;
import dca.demand.Instance;
import dca.io.Json;

/** How an instance was read, as a JSON answer records it. */
public final class ReadingKeys {
  private ReadingKeys() {}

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
