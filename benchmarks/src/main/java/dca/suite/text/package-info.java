/** Numbers, words and tables for people. */
@NullMarked
package dca.suite.text;

import org.jspecify.annotations.NullMarked;
