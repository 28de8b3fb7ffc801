/**
 * The paper's heuristic with the same plans, many times as fast: {@link
 * dca.paper.tuned.TunedHeuristic}.
 */
@NullMarked
package dca.paper.tuned;

import org.jspecify.annotations.NullMarked;
