package dca.suite.regression;

import java.util.Map;

/**
 * How a file's forks were paired with another's: fork k of each ran with fork k of the other.
 *
 * @param id the same in both files, and in no other
 * @param sequential whether pairs were added until a verdict, which the intervals must allow for
 * @param alternated for each benchmark whose forks could not share a core, the reason
 */
public record Pairing(String id, boolean sequential, Map<String, String> alternated) {}
