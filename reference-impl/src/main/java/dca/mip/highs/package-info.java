/** HiGHS, through its C API. */
@NullMarked
package dca.mip.highs;

import org.jspecify.annotations.NullMarked;
