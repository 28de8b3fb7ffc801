package dca.suite.common.system;

import dca.suite.common.text.Shell;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A command that a user has typed, with placeholders such as {@code {model}}. No shell sees it: it
 * is split into words first, and the placeholders are then filled in.
 */
public final class UserCommand {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  private static final Pattern FILE_LIKE = Pattern.compile("[^=]+$");

  private final String owner;
  private final List<String> known;
  private final List<String> words;

  /** Refuses an open quote or an unknown placeholder. A message names the {@code owner}. */
  public UserCommand(String owner, String line, List<String> known) {
    this.owner = owner;
    this.known = known;
    words =
        Shell.words(line.strip()).orElseThrow(() -> complaint("has a quote that is not closed"));
    for (MatchResult found : PLACEHOLDER.matcher(line).results().toList()) {
      if (!known.contains(found.group(1)) && !line.startsWith("$", found.start() - 1)) {
        throw complaint(
            "has the unknown placeholder "
                + found.group()
                + "; choose from "
                + String.join(", ", known));
      }
    }
  }

  private IllegalArgumentException complaint(String cause) {
    return new IllegalArgumentException("the command of " + owner + " " + cause);
  }

  /** The file that its first word names. Refuses a command that has none. */
  public Path program() {
    String program = words.get(0);
    Stream<Path> places =
        program.contains(File.separator)
            ? Stream.of(Path.of(program))
            : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program));
    return places
        .filter(place -> Files.isRegularFile(place) && Files.isExecutable(place))
        .findFirst()
        .orElseThrow(
            () ->
                complaint(
                    "starts with '" + program + "', which is no program that can be run here"));
  }

  /**
   * The same as {@link #filled}, for running in another folder: the program, and each word or
   * option's value that names a file from here, is a whole path.
   */
  public List<String> filledForElsewhere(List<?> values) {
    Stream<String> arguments =
        words.stream()
            .skip(1)
            .map(word -> FILE_LIKE.matcher(word).replaceFirst(UserCommand::whole));
    return fill(Stream.concat(Stream.of(program().toAbsolutePath().toString()), arguments), values);
  }

  private static String whole(MatchResult name) {
    File file = new File(name.group());
    // A plain word, such as "optimize", may be the name of a folder by chance.
    boolean meant = file.isFile() || (file.exists() && name.group().matches(".*[./].*"));
    return Matcher.quoteReplacement(meant ? file.getAbsolutePath() : name.group());
  }

  /** Its words, with a value for each known placeholder, in their order. */
  public List<String> filled(List<?> values) {
    return fill(words.stream(), values);
  }

  private List<String> fill(Stream<String> typed, List<?> values) {
    String[] placeholders = known.stream().map(name -> "{" + name + "}").toArray(String[]::new);
    String[] texts = values.stream().map(String::valueOf).toArray(String[]::new);
    return typed.map(word -> StringUtils.replaceEach(word, placeholders, texts)).toList();
  }
}
