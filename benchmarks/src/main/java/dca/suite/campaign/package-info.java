/** Campaigns that compare MIP back ends and formulations, and their scoring. */
@NullMarked
package dca.suite.campaign;

import org.jspecify.annotations.NullMarked;
