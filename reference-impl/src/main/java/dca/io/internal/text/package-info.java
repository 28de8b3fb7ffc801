/** From bytes to text, tables and numbers, whatever program saved them. Not part of the API. */
@NullMarked
package dca.io.internal.text;

import org.jspecify.annotations.NullMarked;
