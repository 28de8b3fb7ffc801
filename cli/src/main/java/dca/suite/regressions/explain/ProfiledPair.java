package dca.suite.regressions.explain;

/**
 * The profiles of an old and a new fork.
 *
 * @param old where the old fork's cost went
 * @param now where the new fork's went
 * @param oldCost the old fork's whole cost for one operation: its bytes, or 100 for its time
 * @param newCost the new fork's, in the same unit
 */
record ProfiledPair(StackShares old, StackShares now, double oldCost, double newCost) {}
