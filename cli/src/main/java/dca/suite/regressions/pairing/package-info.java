/** Measures two builds as pairs of JMH forks that meet the same noise. */
@NullMarked
package dca.suite.regressions.pairing;

import org.jspecify.annotations.NullMarked;
