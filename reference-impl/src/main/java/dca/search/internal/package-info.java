/** What the searches share. Each search is in a subpackage named after what it looks for. */
@NullMarked
package dca.search.internal;

import org.jspecify.annotations.NullMarked;
