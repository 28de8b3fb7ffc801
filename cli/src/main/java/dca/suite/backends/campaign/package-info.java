/** Campaigns that compare MIP back ends and formulations, and their scoring. */
@NullMarked
package dca.suite.backends.campaign;

import org.jspecify.annotations.NullMarked;
