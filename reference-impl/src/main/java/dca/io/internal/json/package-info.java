/** JSON as trees and as records, with complaints that name the place. */
@NullMarked
package dca.io.internal.json;

import org.jspecify.annotations.NullMarked;
