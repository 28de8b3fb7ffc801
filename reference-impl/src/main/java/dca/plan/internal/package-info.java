/** Parts of plans that the methods share. Not part of the API. */
@NullMarked
package dca.plan.internal;

import org.jspecify.annotations.NullMarked;
