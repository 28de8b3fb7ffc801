/**
 * The entry point of {@code dca}, which lists each job's commands. Results go to stdout; progress
 * and notices go to stderr.
 */
@NullMarked
package dca.suite.cli;

import org.jspecify.annotations.NullMarked;
