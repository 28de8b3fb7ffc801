/**
 * This machine: child processes, parallel work and its progress, and what a result was made with.
 */
@NullMarked
package dca.suite.common.system;

import org.jspecify.annotations.NullMarked;
