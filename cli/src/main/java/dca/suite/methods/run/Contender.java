package dca.suite.methods.run;

import static dca.suite.common.command.Subcommand.require;

import dca.method.Method;
import dca.suite.common.command.MethodJars;
import dca.suite.common.system.Redaction;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A method as the user names it: one of ours, a class, or {@code NAME=COMMAND} for a program.
 *
 * @param given the user's words
 */
public record Contender(String given) {
  /** The longest name, which still fits a chart's legend. */
  private static final int LONGEST_NAME = 100;

  /**
   * The methods of some {@code --method} options. A command runs to its option's end, commas and
   * all.
   */
  public static List<Contender> all(List<String> options) {
    List<Contender> all = new ArrayList<>();
    for (String option : options) {
      int names = StringUtils.countMatches(StringUtils.substringBefore(option, "="), ',') + 1;
      Stream.of(option.split(",", names)).map(String::strip).map(Contender::new).forEach(all::add);
    }
    Set<String> seen = new HashSet<>();
    for (Contender each : all) {
      require(
          !each.name().isEmpty() && each.name().length() <= LONGEST_NAME,
          "--method: each method needs a name of 1 to " + LONGEST_NAME + " characters");
      require(
          seen.add(each.name().toLowerCase(Locale.ROOT)),
          "--method names '" + each.name() + "' twice");
      require(
          each.command().isEmpty() || each.ours().isEmpty(),
          "--method: '" + each.name() + "' is one of our methods; give your program another name");
    }
    return all;
  }

  /** What people see. */
  public String name() {
    return Text.printable(StringUtils.substringBefore(given, "=").strip());
  }

  /** Our method of that name, if there is one. */
  public Optional<Method> ours() {
    return MethodJars.ours(Method.class, name());
  }

  /** Whether it is this method of ours. */
  public boolean is(Method method) {
    return ours().equals(Optional.of(method));
  }

  /** Its command, if it is a program. */
  public Optional<String> command() {
    return Optional.of(StringUtils.substringAfter(given, "="))
        .filter(unused -> given.contains("="));
  }

  /** Whether it is a user's class. */
  public boolean isClass() {
    return ours().isEmpty() && command().isEmpty();
  }

  /** The user's words without any folder or secret, for a file that may be shared. */
  public String redacted() {
    return command().map(line -> name() + "=" + Redaction.command(line)).orElse(given);
  }
}
