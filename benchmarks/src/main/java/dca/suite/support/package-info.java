/** What every part of the suite shares: tables, progress, child processes and provenance. */
@NullMarked
package dca.suite.support;

import org.jspecify.annotations.NullMarked;
