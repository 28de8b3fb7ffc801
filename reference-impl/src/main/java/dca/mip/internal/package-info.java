/** What the adapters share. It is no part of the API. */
@NullMarked
package dca.mip.internal;

import org.jspecify.annotations.NullMarked;
