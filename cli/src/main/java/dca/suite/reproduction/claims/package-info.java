/** The paper's claims, each with the rule that judges it. */
@NullMarked
package dca.suite.reproduction.claims;

import org.jspecify.annotations.NullMarked;
