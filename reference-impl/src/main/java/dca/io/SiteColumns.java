package dca.io;

import static java.util.Objects.requireNonNull;

import dca.io.ReadOptions.Role;
import dca.io.Table.Row;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a site table hold what.
 *
 * @param headerRow the header's place among the table's rows
 * @param header the header
 * @param byRole the columns for each role that has any; only demand may have several
 */
record SiteColumns(int headerRow, Row header, Map<Role, List<Integer>> byRole) {
  private static final int MAX_TITLE_ROWS = 50;
  private static final String UNIT = "(m|km|ft|coord|coordinate|pos|position)?";

  /** The usual names, lower case and letters and digits only; for ids, by falling preference. */
  private static final Map<Role, List<Pattern>> NAMES =
      Map.of(
          Role.ID,
              patterns(
                  "id",
                  "site(id|no)",
                  "(cell|station|tower|bs)id",
                  "site",
                  "cell",
                  "(site|cell|station)?name",
                  "label"),
          Role.X, patterns("(pos|coord)?x" + UNIT + "|east(ing)?" + UNIT),
          Role.Y, patterns("(pos|coord)?y" + UNIT + "|north(ing)?" + UNIT),
          Role.LAT, patterns("(site|cell)?lat(itude)?(deg|degrees|dd)?"),
          Role.LON, patterns("(site|cell)?(lon|lng|long|longitude)(deg|degrees|dd)?"),
          Role.DEMAND, patterns("(demands?|channels|calls)((t|step)?\\d{1,5})?|(d|t|step)\\d{1,5}"),
          Role.POWER, patterns("(tx|transmit)?power(w|mw|watts?|linear)?|eirp(w|mw)"),
          Role.POWER_DB, patterns("((tx|transmit)?power|eirp)db[mw]?"),
          Role.ALPHA, patterns("alphai?|\u03b1|exponent|pathlossexp(onent)?"));

  private static List<Pattern> patterns(String... expressions) {
    return Arrays.stream(expressions).map(Pattern::compile).toList();
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** A unit in brackets may settle the role, as in "Power (dBm)"; otherwise it is passed over. */
  private static List<Integer> usual(List<String> header, Role role) {
    for (Pattern pattern : requireNonNull(NAMES.get(role))) {
      List<Integer> found =
          IntStream.range(0, header.size())
              .boxed()
              .filter(
                  column -> {
                    String name = header.get(column);
                    boolean unitMatters = role == Role.POWER || role == Role.POWER_DB;
                    return name.length() < 60
                        && (pattern.matcher(plain(name)).matches()
                            || (!unitMatters
                                && pattern
                                    .matcher(plain(name.replaceAll("[(\\[].*", "")))
                                    .matches()));
                  })
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private static boolean names(List<String> header, Role role) {
    return !usual(header, role).isEmpty();
  }

  static boolean namesPosition(List<String> header) {
    return (names(header, Role.X) && names(header, Role.Y))
        || (names(header, Role.LAT) && names(header, Role.LON));
  }

  static boolean namesDemand(String name) {
    return names(List.of(name), Role.DEMAND);
  }

  /** Whether a header that names no position still reads like a site table's. */
  static boolean suggestsSites(List<String> header) {
    List<String> words =
        header.stream()
            .skip(1)
            .filter(name -> !name.matches(".*\\d.*") && name.length() > 1)
            .toList();
    return Stream.of(Role.DEMAND, Role.LAT, Role.LON, Role.X, Role.Y, Role.POWER)
            .anyMatch(role -> names(words, role))
        || (names(header.subList(0, 1), Role.ID)
            && header.stream().skip(1).noneMatch(name -> name.matches(".*\\d.*|[A-Z]")));
  }

  /** The columns, if a row near the top names a position. */
  static Optional<SiteColumns> find(Table table, ReadOptions options) {
    for (int index = 0; index < Math.min(MAX_TITLE_ROWS, table.rows().size()); index++) {
      Row row = table.rows().get(index);
      if (row.fields().stream().allMatch(Numbers::looksNumeric)) {
        continue;
      }
      Map<Role, List<Integer>> byRole = new EnumMap<>(Role.class);
      options.columns.forEach(
          (role, given) ->
              byRole.put(role, given.stream().map(name -> indexOf(row, name)).toList()));
      Set<Integer> taken =
          byRole.values().stream().flatMap(List::stream).collect(Collectors.toSet());
      for (Role role : Role.values()) {
        byRole.putIfAbsent(
            role,
            usual(row.fields(), role).stream().filter(column -> !taken.contains(column)).toList());
      }
      byRole.values().removeIf(List::isEmpty);
      boolean flat = byRole.containsKey(Role.X) && byRole.containsKey(Role.Y);
      boolean global = byRole.containsKey(Role.LAT) && byRole.containsKey(Role.LON);
      if ((flat || global) && !taken.contains(-1)) {
        boolean useGlobal =
            global
                && (!flat
                    || !(options.columns.containsKey(Role.X)
                        || options.columns.containsKey(Role.Y)));
        byRole.keySet().removeAll(useGlobal ? Set.of(Role.X, Role.Y) : Set.of(Role.LAT, Role.LON));
        if (options.columns.containsKey(Role.POWER) != options.columns.containsKey(Role.POWER_DB)) {
          byRole.remove(options.columns.containsKey(Role.POWER) ? Role.POWER_DB : Role.POWER);
        }
        return Optional.of(new SiteColumns(index, row, byRole).settled(table.file(), options));
      }
    }
    if (!options.columns.isEmpty()) {
      throw new InputException(
          table.file(),
          "no header has the columns "
              + options.columns.values().stream().flatMap(List::stream).toList()
              + " together with a position");
    }
    return Optional.empty();
  }

  private static int indexOf(Row header, String name) {
    return IntStream.range(0, header.size())
        .filter(column -> header.at(column).equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElse(-1);
  }

  /** Puts steps in the order of their numbers, and refuses a choice that only the user can make. */
  private SiteColumns settled(Path file, ReadOptions options) {
    byRole.forEach(
        (role, columns) -> {
          boolean series =
              role == Role.DEMAND
                  && (options.columns.containsKey(role)
                      || columns.stream()
                              .map(this::stepNumber)
                              .filter(step -> step >= 0)
                              .distinct()
                              .count()
                          == columns.size());
          if (columns.size() > 1 && role != Role.ID && !series) {
            throw new InputException(
                file,
                "line " + header.line(),
                "the columns "
                    + columns.stream().map(header::at).toList()
                    + " could each be the "
                    + role
                    + "; choose with --column "
                    + role
                    + "=NAME");
          }
        });
    if (has(Role.POWER) && has(Role.POWER_DB)) {
      throw new InputException(
          file,
          "line " + header.line(),
          "two columns give the power; choose with --column power=NAME");
    }
    if (!options.columns.containsKey(Role.DEMAND)) {
      byRole.computeIfPresent(
          Role.DEMAND,
          (role, columns) ->
              columns.stream().sorted(Comparator.comparingInt(this::stepNumber)).toList());
    }
    return this;
  }

  private int stepNumber(int column) {
    String digits = header.at(column).replaceAll("\\D", "");
    return digits.isEmpty() || digits.length() > 5 ? -1 : Integer.parseInt(digits);
  }

  boolean has(Role role) {
    return byRole.containsKey(role);
  }

  List<Integer> of(Role role) {
    return byRole.getOrDefault(role, List.of());
  }

  /** Which column serves each role, and which serve none. */
  String describe() {
    String used =
        byRole.entrySet().stream()
            .map(
                entry ->
                    entry.getKey()
                        + " = "
                        + entry.getValue().stream()
                            .limit(12)
                            .map(header::at)
                            .map(InputException::quote)
                            .collect(Collectors.joining(" ")))
            .collect(Collectors.joining(", "));
    String ignored =
        IntStream.range(0, header.size())
            .filter(
                column ->
                    !header.at(column).isEmpty()
                        && byRole.values().stream().noneMatch(columns -> columns.contains(column)))
            .mapToObj(column -> InputException.quote(header.at(column)))
            .collect(Collectors.joining(" "));
    return "Columns: "
        + used
        + (has(Role.DEMAND) ? "" : "; no demand column, so 1 each")
        + (ignored.isEmpty() ? "." : "; ignored: " + ignored + ".");
  }
}
