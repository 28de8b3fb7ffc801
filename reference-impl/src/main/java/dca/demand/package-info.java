/** How many channels each cell needs, and how that changes from step to step. */
@NullMarked
package dca.demand;

import org.jspecify.annotations.NullMarked;
