/** The scores of methods as tables, sentences and a page. */
@NullMarked
package dca.suite.methods.report;

import org.jspecify.annotations.NullMarked;
