/** The library's front door: choose a method and a back end, and get checked plans. */
@NullMarked
package dca.method;

import org.jspecify.annotations.NullMarked;
