/** Self-contained HTML pages and their charts. */
@NullMarked
package dca.suite.common.page;

import org.jspecify.annotations.NullMarked;
