/** Reading instances and plans from users' files, and writing results safely. */
@NullMarked
package dca.io;

import org.jspecify.annotations.NullMarked;
