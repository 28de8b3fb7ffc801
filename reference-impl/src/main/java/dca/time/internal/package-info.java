/** Measuring time. Not part of the API. */
@NullMarked
package dca.time.internal;

import org.jspecify.annotations.NullMarked;
