/** Runs the paper's experiment on any methods. A user's method gets a process of its own. */
@NullMarked
package dca.suite.methods.run;

import org.jspecify.annotations.NullMarked;
