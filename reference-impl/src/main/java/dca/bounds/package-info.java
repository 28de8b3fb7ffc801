/** The paper's bounds: L_r from clusters, L_c from windows, and the tiling. */
@NullMarked
package dca.bounds;

import org.jspecify.annotations.NullMarked;
