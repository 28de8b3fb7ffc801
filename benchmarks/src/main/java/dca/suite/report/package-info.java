/** Self-contained HTML pages, their charts, and maps of plans. */
@NullMarked
package dca.suite.report;

import org.jspecify.annotations.NullMarked;
