/** Where the cells of a network stand, and indexes that find the near ones. */
@NullMarked
package dca.network.internal;

import org.jspecify.annotations.NullMarked;
