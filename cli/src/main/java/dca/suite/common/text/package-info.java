/** Numbers, words and tables for people. */
@NullMarked
package dca.suite.common.text;

import org.jspecify.annotations.NullMarked;
