/** Searches for the plan that serves the most calls on a fixed spectrum. */
@NullMarked
package dca.search.internal.mostserved;

import org.jspecify.annotations.NullMarked;
