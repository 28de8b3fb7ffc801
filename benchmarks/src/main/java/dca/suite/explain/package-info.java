/** Says why a benchmark got slower, from Flight Recorder's profiles of both builds. */
@NullMarked
package dca.suite.explain;

import org.jspecify.annotations.NullMarked;
