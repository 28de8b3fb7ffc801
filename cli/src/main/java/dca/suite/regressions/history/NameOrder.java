package dca.suite.regressions.history;

import static java.util.Comparator.comparing;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Orders paths as people mean their names: 1.9 before 1.10, v1.2-rc1 before v1.2, day2 before
 * day10.
 *
 * <p>A name is cut into numbers and words, which are compared in turn. Maven's ComparableVersion
 * does so for versions, but it reads "a1" and "m1" as pre-releases and drops zeros, which are wrong
 * for the names of machines and for times of day.
 */
final class NameOrder {
  /** Words that put a version before its release, earliest first. The order is Maven's. */
  private static final List<String> PRE_RELEASES =
      List.of("dev", "ea", "alpha", "beta", "milestone", "pre", "preview", "cr", "rc", "snapshot");

  private static final Pattern TOKEN = Pattern.compile("[0-9]+|\\p{L}+");

  /** The v of v1.2, which a project may use for some releases only. */
  private static final Pattern VERSION_MARK = Pattern.compile("(?<![\\p{L}0-9])v(?=[0-9])");

  /** The M of 1.0-M1. */
  private static final Pattern MILESTONE = Pattern.compile("(?<=[0-9]\\.[0-9]{1,9}[-.])m(?=[0-9])");

  /** A date that ends in its year, such as 31.12.2025 or 12-31-2025. */
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<![0-9])([0-3]?[0-9])([-._])([0-3]?[0-9])\\2((?:19|20)[0-9]{2})(?![0-9])");

  private static final int MONTHS = 12;

  /** An abbreviated or whole git commit. */
  private static final Pattern HASH = Pattern.compile("(?=.*[a-f])[0-9a-f]{7,40}");

  /** What a token is, in the order that they sort. */
  private enum Rank {
    PRE_RELEASE,
    END,
    WORD,
    NUMBER
  }

  private record Token(Rank rank, BigInteger number, String word) {}

  private static final Comparator<Token> TOKEN_ORDER =
      comparing(Token::rank).thenComparing(Token::number).thenComparing(Token::word);

  private record Keyed(Path path, Token[] tokens) {}

  private NameOrder() {}

  /** The paths, oldest first. */
  static List<Path> sorted(List<Path> paths) {
    // Dates are taken to begin with the day, unless one of them cannot.
    boolean monthFirst =
        paths.stream()
            .flatMap(path -> YEAR_LAST.matcher(path.toString()).results())
            .anyMatch(date -> Integer.parseInt(date.group(3)) > MONTHS);
    return paths.stream()
        .map(path -> new Keyed(path, tokens(path, monthFirst)))
        .sorted(
            comparing(Keyed::tokens, (a, b) -> Arrays.compare(a, b, TOKEN_ORDER))
                .thenComparing(Keyed::path))
        .map(Keyed::path)
        .toList();
  }

  private static Token[] tokens(Path path, boolean monthFirst) {
    List<Token> tokens = new ArrayList<>();
    for (Path part : path) {
      String name = stem(part.toString()).toLowerCase(Locale.ROOT);
      name = YEAR_LAST.matcher(name).replaceAll(monthFirst ? "$4-$1-$3" : "$4-$3-$1");
      name = MILESTONE.matcher(VERSION_MARK.matcher(name).replaceAll("")).replaceAll("milestone");
      boolean afterNumber = false;
      for (Matcher found = TOKEN.matcher(name); found.find(); ) {
        String text = found.group();
        if (text.charAt(0) <= '9') {
          tokens.add(new Token(Rank.NUMBER, new BigInteger(text), ""));
          afterNumber = true;
        } else if (afterNumber && PRE_RELEASES.contains(text)) {
          tokens.add(
              new Token(Rank.PRE_RELEASE, BigInteger.valueOf(PRE_RELEASES.indexOf(text)), ""));
        } else {
          tokens.add(new Token(Rank.WORD, BigInteger.ZERO, text));
        }
      }
      tokens.add(new Token(Rank.END, BigInteger.ZERO, ""));
    }
    return tokens.toArray(Token[]::new);
  }

  private static String stem(String name) {
    return name.replaceFirst("\\.(json|s?csv)(\\.gz)?$", "");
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

  /** Whether most of these paths first differ in a commit's hash, which says nothing of order. */
  static boolean byHash(List<Path> paths) {
    List<List<String>> words =
        paths.stream().map(path -> List.of(path.toString().split("[^\\p{Alnum}]+", -1))).toList();
    int shortest = words.stream().mapToInt(List::size).min().orElse(0);
    for (int place = 0; place < shortest; place++) {
      int at = place;
      List<String> distinct = words.stream().map(each -> each.get(at)).distinct().toList();
      if (distinct.size() > 1) {
        // One short hash in 27 has no letter, so not all need look like one.
        return 2 * distinct.stream().filter(HASH.asMatchPredicate()).count() > distinct.size();
      }
    }
    return false;
  }
}
