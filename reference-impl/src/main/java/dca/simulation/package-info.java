/** Random demand, and the blocking that a fixed number of channels gives (Section 4.2.2). */
@NullMarked
package dca.simulation;

import org.jspecify.annotations.NullMarked;
