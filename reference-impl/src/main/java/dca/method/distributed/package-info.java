/**
 * The distributed method: assignment with no central planner, which the paper names as future work
 * (Section 5).
 */
@NullMarked
package dca.method.distributed;

import org.jspecify.annotations.NullMarked;
