package dca.suite.regressions.results;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The ways in which JMH's versions, and tools that imitate its files, spell the parts of a unit.
 */
final class UnitNames {
  private static final Set<String> OPERATIONS = Set.of("op", "ops", "operation", "operations");

  private static final Map<String, Double> NANOSECONDS = new HashMap<>();

  static {
    time(1, "ns", "nsec", "nano", "nanosecond");
    // The micro sign and the Greek letter mu look alike, and both are in use.
    time(1e3, "us", "usec", "\u00b5s", "\u00b5sec", "\u03bcs", "\u03bcsec", "micro", "microsecond");
    time(1e6, "ms", "msec", "milli", "millisecond");
    time(1e9, "s", "sec", "second");
    time(6e10, "min", "minute");
    time(3.6e12, "h", "hr", "hour");
    time(8.64e13, "day");
  }

  private UnitNames() {}

  private static void time(double nanoseconds, String... names) {
    for (String name : names) {
      NANOSECONDS.put(name, nanoseconds);
      NANOSECONDS.put(name + "s", nanoseconds);
    }
  }

  /** The nanoseconds in a unit of time, such as "ms" or "seconds". */
  static Optional<Double> nanoseconds(String name) {
    return Optional.ofNullable(NANOSECONDS.get(plain(name)));
  }

  /** Whether a word stands for the benchmark's operations. */
  static boolean isOperations(String name) {
    return OPERATIONS.contains(plain(name));
  }

  private static String plain(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
