/** Local search for plans with fewer channels. */
@NullMarked
package dca.search;

import org.jspecify.annotations.NullMarked;
