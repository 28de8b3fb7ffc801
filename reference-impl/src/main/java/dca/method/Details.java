package dca.method;

import dca.plan.Shortfall;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The figures of a step that only some goals and methods have.
 *
 * @param shortfall on a fixed spectrum, the demand that is left unserved
 * @param reassignmentBound a lower bound on the moves of any plan within the step's channels, given
 *     the plan of the step before; it is proven by exhaustive search
 * @param signalling what the distributed method's cells had to exchange
 */
public record Details(
    Optional<Shortfall> shortfall, OptionalInt reassignmentBound, Optional<Signalling> signalling) {
  /** A step with none of these figures. */
  public static final Details NONE =
      new Details(Optional.empty(), OptionalInt.empty(), Optional.empty());

  /**
   * The cost of agreeing on a plan.
   *
   * @param rounds the rounds, in each of which all cells may act at once
   * @param messages the probes and objections
   */
  public record Signalling(long rounds, long messages) {}
}
