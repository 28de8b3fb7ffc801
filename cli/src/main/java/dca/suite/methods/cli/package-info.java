/** The command {@code methods}. */
@NullMarked
package dca.suite.methods.cli;

import org.jspecify.annotations.NullMarked;
