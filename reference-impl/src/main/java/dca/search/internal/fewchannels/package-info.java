/** Searches for few channels: plain, by graph colouring, and among lattices. */
@NullMarked
package dca.search.internal.fewchannels;

import org.jspecify.annotations.NullMarked;
