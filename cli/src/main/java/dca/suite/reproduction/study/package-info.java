/** The measurements behind the claims. A study computes numbers, and judges nothing. */
@NullMarked
package dca.suite.reproduction.study;

import org.jspecify.annotations.NullMarked;
