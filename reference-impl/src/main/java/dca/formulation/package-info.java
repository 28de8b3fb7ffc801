/** Channel assignment written as integer programs. */
@NullMarked
package dca.formulation;

import org.jspecify.annotations.NullMarked;
