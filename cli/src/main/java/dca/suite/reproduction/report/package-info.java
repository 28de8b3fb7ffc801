/** The reproduction's page, figures and summary. */
@NullMarked
package dca.suite.reproduction.report;

import org.jspecify.annotations.NullMarked;
