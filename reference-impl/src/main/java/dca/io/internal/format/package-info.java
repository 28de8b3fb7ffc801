/** From tables and trees to instances: a reader for each format. Not part of the API. */
@NullMarked
package dca.io.internal.format;

import org.jspecify.annotations.NullMarked;
