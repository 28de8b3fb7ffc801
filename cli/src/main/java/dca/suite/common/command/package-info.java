/** What the commands share: their streams, exit codes and common options. */
@NullMarked
package dca.suite.common.command;

import org.jspecify.annotations.NullMarked;
