/** The paper's channel-by-channel heuristic (Section 4.1). */
@NullMarked
package dca.heuristic;

import org.jspecify.annotations.NullMarked;
