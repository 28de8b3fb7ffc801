package dca.suite.planning.report;

import dca.demand.Instance;
import dca.method.StepResult;
import dca.suite.common.text.Text;
import java.util.Optional;

/** The words on a map of one step. */
record MapLabels(Instance instance, StepResult result) {
  String title() {
    return Text.cut(instance.name(), 50)
        + (instance.steps().size() > 1 ? ", step " + result.step() : "")
        + ": "
        + Text.count(result.solution().channels(), "channel")
        + result
            .details()
            .shortfall()
            .map(left -> ", " + Text.count(left.unserved(), "call") + " unserved")
            .orElse("");
  }

  String margin(int cell) {
    return Text.margin(result.check().marginsDb().get(cell))
        .map(shown -> shown + " dB")
        .orElse(result.solution().plan().channelsOf(cell).length == 0 ? "" : "clear");
  }

  String tip(int cell) {
    int[] held = result.solution().plan().channelsOf(cell);
    return instance.map().names().get(cell)
        + ": "
        + (held.length == 0
            ? "no channel"
            : "channels " + PlanRows.joined(held, ", ") + "; margin " + margin(cell))
        + lack(cell).map(text -> "; " + text).orElse("");
  }

  /** On a fixed spectrum, a label such as "2 short" for a cell with unserved calls. */
  Optional<String> lack(int cell) {
    return PlanRows.unserved(instance, result, cell)
        .filter(calls -> calls > 0)
        .map(calls -> calls + " short");
  }
}
