/** Campaigns that compare MIP back ends and formulations, and their scoring. */
@NullMarked
package dca.suite.comparison;

import org.jspecify.annotations.NullMarked;
