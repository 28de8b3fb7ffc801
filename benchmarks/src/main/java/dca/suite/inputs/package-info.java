/** The networks and demands that harnesses and studies share. */
@NullMarked
package dca.suite.inputs;

import org.jspecify.annotations.NullMarked;
