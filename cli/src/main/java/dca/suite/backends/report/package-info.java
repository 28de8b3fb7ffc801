/** A campaign's page, JSON and tables. */
@NullMarked
package dca.suite.backends.report;

import org.jspecify.annotations.NullMarked;
