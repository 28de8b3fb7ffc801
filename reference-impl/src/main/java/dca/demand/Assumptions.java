package dca.demand;

import java.util.List;
import java.util.Optional;

/**
 * What an answer for an instance takes for granted. A plan file records it, so that the plan is not
 * judged under other assumptions in silence.
 *
 * @param model the radio model that a table was read under: paper, cellular or links. Empty if the
 *     file leaves no choice, as a grid or a graph does.
 * @param options the reading options that chose the model, its settings and the rows, as the
 *     command line spells them. Defaults and the threshold are left out.
 * @param ignored for each thing that the file says and the model leaves out, a phrase with the
 *     option that would take it into account
 */
public record Assumptions(Optional<String> model, List<String> options, List<String> ignored) {
  /** No choice was made, and nothing is left out. */
  public static final Assumptions NONE = new Assumptions(Optional.empty(), List.of(), List.of());

  /** Keeps copies of the lists. */
  public Assumptions {
    options = List.copyOf(options);
    ignored = List.copyOf(ignored);
  }
}
