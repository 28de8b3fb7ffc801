/**
 * Simulates calls on a fixed spectrum under any assigner, and holds the assigners that are made for
 * that.
 */
@NullMarked
package dca.dynamic.internal;

import org.jspecify.annotations.NullMarked;
