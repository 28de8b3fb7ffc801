/** What the searches share about channels. */
@NullMarked
package dca.pattern.internal;

import org.jspecify.annotations.NullMarked;
