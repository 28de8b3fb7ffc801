/** Maps of plans, and the charts and tables of a simulation. */
@NullMarked
package dca.suite.planning.report;

import org.jspecify.annotations.NullMarked;
