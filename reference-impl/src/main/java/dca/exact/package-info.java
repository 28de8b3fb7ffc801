/** The covering solver: bounds with certificates, and proven optima. */
@NullMarked
package dca.exact;

import org.jspecify.annotations.NullMarked;
