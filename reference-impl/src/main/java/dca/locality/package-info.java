/** The paper's upper bound U_c, which keeps assignments away from changing cells (Section 3.4). */
@NullMarked
package dca.locality;

import org.jspecify.annotations.NullMarked;
