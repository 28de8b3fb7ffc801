package dca.suite.regressions.history;

import dca.suite.regressions.results.JmhFile;

/**
 * One run of a history.
 *
 * @param number its place, from 1
 * @param name the part of its path that tells it from the other runs
 * @param results its scores, of which it may have none
 */
public record StoredRun(int number, String name, JmhFile results) {
  /** Such as "run 3 (1.10.json)". */
  String inWords() {
    return "run " + number + " (" + name + ")";
  }
}
