/** Assignment with no central planner, which the paper names as future work (Section 5). */
@NullMarked
package dca.distributed.internal;

import org.jspecify.annotations.NullMarked;
