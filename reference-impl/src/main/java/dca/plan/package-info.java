/** Plans, proofs of bounds, and the checkers that judge both without trusting any method. */
@NullMarked
package dca.plan;

import org.jspecify.annotations.NullMarked;
