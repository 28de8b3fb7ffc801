/** The project's speed targets that are about whole solves, for {@code bench --targets}. */
@NullMarked
package dca.suite.regressions.targets;

import org.jspecify.annotations.NullMarked;
