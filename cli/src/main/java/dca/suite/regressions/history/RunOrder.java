package dca.suite.regressions.history;

import static java.util.Comparator.comparing;

import dca.io.InputException;
import dca.suite.common.system.Provenance;
import dca.suite.regressions.results.JmhFile;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Puts runs in order: by the numbers in their names, or else by their recorded times. In the wrong
 * order a slowdown reads as a speed-up, so runs with neither are refused.
 *
 * <p>Maven's ComparableVersion orders any two names, and so cannot say that they have no order.
 */
final class RunOrder {
  /** Words that put a version before its release, earliest first. The order is Maven's. */
  private static final List<String> PRE_RELEASES =
      List.of("dev", "ea", "alpha", "beta", "m", "pre", "preview", "cr", "rc", "snapshot");

  /** A file's ending, and the v of v1.2, which a project may use for some releases only. */
  private static final Pattern IGNORED = Pattern.compile("\\.(json|s?csv)$|\\bv(?=\\d)");

  /**
   * A hash or a random id, whose digits are no numbers; or a number, a word or the end of a name.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<![a-z\\d])(?:(?=\\d*[a-f])[a-f\\d]{6,}|\\d+(?!rc|dev|alpha|beta)[a-z]{2,}\\d[a-z\\d]*)(?![a-z\\d])"
              + "|(\\d+)|\\p{L}+|/|$");

  /** A date that ends in its year, such as 31.12.2025, 12-31-2025 or 31122025. */
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<!\\d)(\\d\\d?(?=[-._])|\\d\\d)([-._]?)(\\d\\d?)\\2(20\\d\\d)(?!\\d)");

  /** A date whose first number may be a day: it names its month, or lacks its century. */
  private static final Pattern UNCLEAR_DATE =
      Pattern.compile(
          "\\d\\P{Alnum}?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
              + "(r?uary|ch|il|e|y|ust|t|(t?em|o)ber)?(?![a-z])|^\\D*\\d\\d([-._])\\d\\d\\4\\d\\d(?!\\d)");

  /** What a token is, in the order that they sort. */
  private enum Rank {
    PRE_RELEASE,
    END,
    WORD,
    NUMBER
  }

  private record Token(Rank rank, BigInteger number, String word) {}

  private static final Comparator<Token> TOKENS =
      comparing(Token::rank).thenComparing(Token::number).thenComparing(Token::word);

  private record Name(Path path, Token[] tokens) {}

  private RunOrder() {}

  /**
   * The paths of some runs, oldest first.
   *
   * @param named whether the user gave each path. Two paths are in alphabetical order half of the
   *     time, whoever gave them, so a pair that has no other order stays as it is.
   */
  static List<Path> oldestFirst(Map<Path, JmhFile> runs, boolean named) {
    List<Path> paths = List.copyOf(runs.keySet());
    Map<Path, String> times = new HashMap<>();
    runs.forEach((path, run) -> times.put(path, run.provenance().map(Provenance::time).orElse("")));
    Optional<List<Path>> byName = byName(paths);
    List<Path> byTime =
        byName.orElse(paths).stream()
            .sorted(comparing(path -> times.getOrDefault(path, "")))
            .toList();
    boolean timed = !times.containsValue("");
    if (byName.isPresent() && (!timed || byTime.equals(byName.get()))) {
      return byName.get();
    }
    if (byName.isEmpty() && timed && times.values().stream().distinct().count() == paths.size()) {
      return byTime;
    }
    if (named && paths.size() == 2) {
      return paths;
    }
    throw new InputException(
        paths.get(0),
        "cannot tell where this run comes among the others, since "
            + (byName.isPresent()
                ? "their names and their recorded times give different orders"
                : "their names are not numbers, versions or clear dates, and not each has a"
                    + " recorded time of its own")
            + "; name the runs one by one, oldest first, with --keep-order");
  }

  /** The order of the names, if they have one. A date may begin with its day or with its month. */
  static Optional<List<Path>> byName(List<Path> paths) {
    List<String> names = paths.stream().map(path -> path.toString().replace('\\', '/')).toList();
    int start = StringUtils.getCommonPrefix(names.toArray(String[]::new)).lastIndexOf('/') + 1;
    List<String> own =
        names.stream().map(n -> n.substring(start).toLowerCase(Locale.ROOT)).toList();
    if (own.size() > 1 && own.stream().anyMatch(UNCLEAR_DATE.asPredicate())) {
      return Optional.empty();
    }
    List<Optional<List<Path>>> readings =
        Stream.of(1, 3)
            .filter(
                month ->
                    own.stream()
                        .flatMap(name -> YEAR_LAST.matcher(name).results())
                        .allMatch(date -> Integer.parseInt(date.group(month)) <= 12))
            .map(month -> sorted(paths, own, month == 1 ? "$4-$1-$3" : "$4-$3-$1"))
            .distinct()
            .toList();
    return readings.size() == 1 ? readings.get(0) : Optional.empty();
  }

  private static Optional<List<Path>> sorted(List<Path> paths, List<String> names, String date) {
    List<Name> sorted =
        IntStream.range(0, paths.size())
            .mapToObj(
                k ->
                    new Name(
                        paths.get(k), tokens(YEAR_LAST.matcher(names.get(k)).replaceAll(date))))
            .sorted((a, b) -> Arrays.compare(a.tokens, b.tokens, TOKENS))
            .toList();
    return IntStream.range(1, sorted.size())
            .allMatch(k -> precedes(sorted.get(k - 1).tokens, sorted.get(k).tokens))
        ? Optional.of(sorted.stream().map(Name::path).toList())
        : Optional.empty();
  }

  /** Whether the first difference says which is older. That of a word from another does not. */
  private static boolean precedes(Token[] first, Token[] second) {
    int at = Arrays.mismatch(first, second);
    return at >= 0
        && at < first.length
        && (first[at].rank == Rank.PRE_RELEASE
            || second[at].word.equals("partial")
            || (first[at].rank != Rank.WORD && second[at].rank == Rank.NUMBER));
  }

  private static Token[] tokens(String name) {
    List<Token> tokens = new ArrayList<>();
    boolean afterNumber = false;
    for (Matcher found = TOKEN.matcher(IGNORED.matcher(name).replaceAll("")); found.find(); ) {
      String text = found.group();
      int stage = afterNumber ? PRE_RELEASES.indexOf(text) : -1;
      if (found.group(1) != null) {
        tokens.add(new Token(Rank.NUMBER, new BigInteger(text), ""));
        afterNumber = true;
      } else if (stage >= 0) {
        tokens.add(new Token(Rank.PRE_RELEASE, BigInteger.valueOf(stage), ""));
      } else {
        tokens.add(new Token(text.matches("/?") ? Rank.END : Rank.WORD, BigInteger.ZERO, text));
      }
    }
    return tokens.toArray(Token[]::new);
  }

  /**
   * Whether paths are sorted letter by letter, as a shell sorts what a pattern matches. By its
   * locale, a shell may ignore case, and punctuation too.
   */
  static boolean alphabetical(List<Path> paths) {
    List<String> names = paths.stream().map(Path::toString).toList();
    List<String> lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    List<String> bare = lower.stream().map(name -> name.replaceAll("\\p{Punct}", "")).toList();
    return Stream.of(names, lower, bare)
        .anyMatch(each -> ArrayUtils.isSorted(each.toArray(String[]::new)));
  }
}
