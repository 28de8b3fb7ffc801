/** The library of instances on which solvers are compared, and the rules that made it. */
@NullMarked
package dca.suite.backends.library;

import org.jspecify.annotations.NullMarked;
