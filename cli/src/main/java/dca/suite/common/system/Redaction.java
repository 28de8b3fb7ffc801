package dca.suite.common.system;

import dca.suite.common.text.Shell;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes a user's folders, and values from the environment, out of what results store and print.
 * Each method leaves its own output as it is, so it serves for writing files and for reading them.
 */
public final class Redaction {
  private static final String DIGEST = "sha256:[0-9a-f]{16}";

  /** JVM options that have no room for text of the user's own. */
  private static final Pattern PLAIN_OPTION =
      Pattern.compile(
          "-X(m[xsn]|ss)\\d+[a-zA-Z]?|-XX:[+-]\\w+|-XX:\\w+=[\\d.]+[a-zA-Z]?|-D[\\w.-]+"
              + "|-(server|client|[ed]s?a|X(int|comp|mixed|batch|rs|share:\\w+)|-enable-preview)"
              + "|--(enable-native-access|add-\\w+)=(ALL-[A-Z-]+|(java|jdk)\\.[\\w./]+(=[\\w,-]+)?)");

  /** A JVM option's name, if it has one, and its value. */
  private static final Pattern OPTION =
      Pattern.compile("(?s)(-(?:D|XX:|-)[\\w.-]+=|-(?:javaagent|agent\\w+|X\\w+(?:/\\w)?):|)(.*)");

  /** The name of a setting whose value is a secret even if it was typed on the command line. */
  private static final String SECRET = "(?i:passw|secret|token|credential|key)[\\w.-]{0,40}=";

  private static final Pattern SETTING =
      Pattern.compile("((?<!\\S)-D[\\w.-]++=|" + SECRET + ")([^\\s,]+)");

  /** Lines in which the JVM or JMH repeats its options. */
  private static final Pattern ECHO =
      Pattern.compile("(Picked up \\w+:|# VM (options|invoker):).*");

  /** The root and the folders of a path. A folder's name may have up to four words. */
  private static final String FOLDERS =
      "(?:(?:~|\\.\\.?|\\$\\w+)?/++|[A-Za-z]:\\\\)"
          + "(?:[^/\\\\\\s]++(?: [^/\\\\\\s=.~$-][^/\\\\\\s=]*+){0,3}[/\\\\]++){0,64}(?=[^\\s/])";

  private static final Pattern PATH = Pattern.compile("(?<![\\w.)\\]}/*<$])" + FOLDERS);
  private static final Pattern PARAMETER = Pattern.compile("(?<=^|=)" + FOLDERS);

  private Redaction() {}

  /** A JVM option with a digest for its value, unless that can only be a size or a switch. */
  public static String option(String option) {
    Matcher parts = OPTION.matcher(option);
    return PLAIN_OPTION.matcher(option).matches() || !parts.matches()
        ? option
        : parts.group(1) + digest(parts.group(2));
  }

  /**
   * An option from a command line or a benchmark, with a digest only where its value is private.
   */
  public static String givenOption(String option) {
    boolean own =
        option.matches("(?s).*([/\\\\]|" + SECRET + ").*")
            || Environment.VALUE.matcher(option).find();
    return own ? option(option) : option;
  }

  /** A benchmark's key or parameter, with a digest for the folders of each value that is a path. */
  public static String parameter(String text) {
    return PARAMETER
        .matcher(text)
        .replaceAll(found -> found.group().matches("\\W+") ? "$0" : digest(found.group()) + "/");
  }

  /** What another program has printed, with each path cut to its last name. */
  public static String text(String text) {
    String quiet = ECHO.matcher(text).replaceAll("$1 ...");
    String hidden = SETTING.matcher(quiet).replaceAll(found -> "$1" + digest(found.group(2)));
    String named =
        Environment.VALUE
            .matcher(hidden)
            .replaceAll(
                found -> Matcher.quoteReplacement("$" + Environment.NAMES.get(found.group())));
    return PATH.matcher(named).replaceAll("");
  }

  /** A command, with each path cut to its last name, also a relative one. */
  public static String command(String line) {
    List<String> words = Shell.words(line).orElse(List.of(line));
    List<String> shown =
        words.stream().map(word -> text(word).replaceAll("(?<=^|[=:,])[^=:,]*/(?=.)", "")).toList();
    return shown.equals(words)
        ? line
        : shown.stream()
            .filter(word -> !word.isEmpty())
            .map(word -> word.contains(" ") ? "'" + word + "'" : word)
            .collect(Collectors.joining(" "));
  }

  private static String digest(String value) {
    return value.matches(DIGEST) ? value : "sha256:" + Provenance.digest(value);
  }

  /** The values of this process's environment. Few commands need them, so they load late. */
  private static final class Environment {
    /** A shorter value, such as "true", is too likely to stand in a text by chance. */
    private static final int LEAST_LENGTH = 6;

    static final Map<String, String> NAMES = namesByValue();

    static final Pattern VALUE =
        Pattern.compile(
            NAMES.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\w$])(?:", ")(?!\\w)")));

    private static Map<String, String> namesByValue() {
      Map<String, String> names = new HashMap<>();
      System.getenv().forEach((name, value) -> names.put(value, name));
      for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
        if (option.startsWith("-D")) {
          names.put(option.substring(option.indexOf('=') + 1), "JAVA_OPTS");
        }
      }
      names.put(System.getProperty("user.dir"), "PWD");
      names.put(System.getProperty("user.home"), "HOME");
      // A file is cut to its last name like any other.
      names.keySet().removeIf(value -> value.length() < LEAST_LENGTH || new File(value).isFile());
      Processes.systemValue("/proc/sys/kernel/hostname", "")
          .ifPresent(name -> names.put(name, "HOSTNAME"));
      names.put(System.getProperty("user.name"), "USER");
      // Solvers speak of their root node, and Java calls a user with no name "?".
      names.keySet().removeAll(List.of("root", "?", ""));
      // So that the pattern has a choice even in an empty environment.
      names.put(System.getProperty("java.home"), "JAVA_HOME");
      return names;
    }
  }
}
