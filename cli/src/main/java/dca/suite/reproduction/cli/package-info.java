/** The command {@code reproduce}. */
@NullMarked
package dca.suite.reproduction.cli;

import org.jspecify.annotations.NullMarked;
