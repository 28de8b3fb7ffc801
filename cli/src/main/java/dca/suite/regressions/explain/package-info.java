/** Says why a benchmark got slower, from Flight Recorder's profiles of both builds. */
@NullMarked
package dca.suite.regressions.explain;

import org.jspecify.annotations.NullMarked;
