/** The networks and demands that harnesses and studies share. */
@NullMarked
package dca.suite.common.inputs;

import org.jspecify.annotations.NullMarked;
