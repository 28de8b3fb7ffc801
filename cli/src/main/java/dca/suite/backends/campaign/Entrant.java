package dca.suite.backends.campaign;

import dca.method.Backends;
import dca.mip.Backend;
import dca.mip.internal.Tunable;
import dca.mip.internal.Tuning;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A solver as it enters a campaign. */
public sealed interface Entrant {
  /** Its name in the scores, which is safe in a file's name. */
  String name();

  /** What the user wrote to define it; empty for a back end with its default parameters. */
  String definition();

  /** Its version. Asking for it also tests that the solver is installed. */
  String version();

  /**
   * The solver for one solve with a limit of {@code seconds}. It may keep files in the scratch
   * folder.
   */
  Backend open(double seconds, Path scratch);

  /**
   * One of our back ends.
   *
   * @param name the entrant's name
   * @param backend the back end's name
   * @param parameters those that differ from ours, by the solver's own names
   */
  record BuiltIn(String name, String backend, Map<String, String> parameters) implements Entrant {
    /** A back end with its default parameters. */
    public static BuiltIn plain(String backend) {
      return new BuiltIn(backend, backend, Map.of());
    }

    /** Reads NAME=BACKEND:PARAMETER=VALUE,PARAMETER=VALUE. */
    public static BuiltIn parse(String text) {
      Matcher parts = Pattern.compile("([^=]*)=([^:=]+):(.+)").matcher(text);
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            "--entrant takes NAME=BACKEND:PARAMETER=VALUE, such as bare=highs:presolve=off, not '"
                + text
                + "'");
      }
      Map<String, String> parameters = new LinkedHashMap<>();
      for (String setting : parts.group(3).split(",", -1)) {
        String[] sides = setting.strip().split("=", 2);
        if (sides.length < 2
            || sides[0].isEmpty()
            || sides[1].isEmpty()
            || parameters.put(sides[0], sides[1]) != null) {
          throw new IllegalArgumentException(
              "--entrant takes each PARAMETER=VALUE once, not '" + setting + "'");
        }
      }
      Backend backend = Backends.named(parts.group(2), notice -> {});
      if (!(backend instanceof Tunable)) {
        throw new IllegalArgumentException(
            "--entrant needs a back end by its own name, not '" + parts.group(2) + "'");
      }
      return new BuiltIn(usable(parts.group(1)), backend.name(), parameters);
    }

    @Override
    public String definition() {
      return parameters.isEmpty()
          ? ""
          : parameters.entrySet().stream()
              .map(Object::toString)
              .collect(Collectors.joining(",", backend + ":", ""));
    }

    @Override
    public String version() {
      return Backends.named(backend, notice -> {}).version();
    }

    @Override
    public Backend open(double seconds, Path scratch) {
      Backend plain = Backends.named(backend, notice -> {});
      return plain instanceof Tunable tunable ? tunable.tuned(new Tuning(parameters, true)) : plain;
    }
  }

  /**
   * A command-line solver.
   *
   * @param name the entrant's name
   * @param definition its command, with placeholders
   */
  record Outside(String name, String definition) implements Entrant {
    /** Reads NAME=COMMAND. */
    public static Outside parse(String text) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank()) {
        throw new IllegalArgumentException("--solver takes NAME=COMMAND, not '" + text + "'");
      }
      return new Outside(usable(sides[0]), sides[1].strip());
    }

    @Override
    public String version() {
      return open(0, Path.of("")).version();
    }

    @Override
    public Backend open(double seconds, Path scratch) {
      return new CommandSolver(name, definition, seconds, scratch);
    }
  }

  private static String usable(String name) {
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9._+-]{0,39}")) {
      throw new IllegalArgumentException(
          "an entrant's name takes up to 40 letters, digits and . _ + -, not '" + name + "'");
    }
    if (Backends.all().stream().anyMatch(backend -> backend.name().equalsIgnoreCase(name))) {
      throw new IllegalArgumentException(
          "'" + name + "' is one of our back ends; choose another name, such as " + name + "-mine");
    }
    return name;
  }
}
