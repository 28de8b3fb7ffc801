/** Reading a history of stored JMH runs, and finding where each benchmark's cost shifted. */
@NullMarked
package dca.suite.regressions.history;

import org.jspecify.annotations.NullMarked;
