package dca.suite.backends.campaign;

import dca.io.InputException;
import dca.method.Backends;
import dca.mip.Backend;
import dca.mip.highs.HighsBackend;
import dca.mip.internal.Tunable;
import dca.mip.internal.Tuning;
import dca.suite.common.system.UserCommand;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.Validate;

/** A solver as it enters a campaign. */
public sealed interface Entrant {
  /** Its name in the scores, which is safe in a file's name. */
  String name();

  /** What the user wrote to define it; empty for a back end with its default parameters. */
  String definition();

  /** Its version, or else a checksum of its file. Asking also tests that it is installed. */
  String version();

  /**
   * The solver for one solve with a limit of {@code seconds}. It may keep files in the scratch
   * folder.
   */
  Backend open(double seconds, Path scratch);

  /** Whether it can use more than one thread. */
  boolean takesThreads();

  /** What the JVM of its worker needs. */
  default List<String> jvmOptions() {
    return List.of();
  }

  /**
   * One of our back ends.
   *
   * @param name the entrant's name
   * @param definition BACKEND@LIBRARY:PARAMETERS, of which the last two are optional
   * @param backend the back end's name
   * @param library a HiGHS library in place of ours
   * @param parameters those that differ from ours, by the solver's own names
   */
  record BuiltIn(
      String name,
      String definition,
      String backend,
      Optional<Path> library,
      Map<String, String> parameters)
      implements Entrant {
    /** A back end with its default parameters. */
    public static BuiltIn plain(String backend) {
      return new BuiltIn(backend, "", backend, Optional.empty(), Map.of());
    }

    /** Reads NAME=BACKEND@LIBRARY:PARAMETER=VALUE,PARAMETER=VALUE. */
    public static BuiltIn parse(String text) {
      Matcher parts = Pattern.compile("([^=]*)=([^:=@]+)((?:@([^:]+))?(?::(.+))?)").matcher(text);
      Validate.isTrue(
          parts.matches(),
          "--entrant takes NAME=BACKEND:PARAMETER=VALUE, such as bare=highs:presolve=off, or"
              + " NAME=highs@LIBRARY, not '%s'",
          text);
      Map<String, String> parameters = new LinkedHashMap<>();
      for (String setting :
          parts.group(5) == null ? new String[0] : parts.group(5).split(",", -1)) {
        String[] sides = setting.strip().split("=", 2);
        Validate.isTrue(
            sides.length == 2
                && !sides[0].isEmpty()
                && !sides[1].isEmpty()
                && parameters.put(sides[0], sides[1]) == null,
            "--entrant takes each PARAMETER=VALUE once, not '%s'",
            setting);
      }
      Backend backend = Backends.named(parts.group(2), notice -> {});
      Validate.isTrue(
          backend instanceof Tunable,
          "--entrant needs a back end by its own name, not '%s'",
          parts.group(2));
      // A shell leaves a ~ in the middle of a word as it is.
      Optional<Path> library =
          Optional.ofNullable(parts.group(4))
              .map(
                  path ->
                      Path.of(
                          path.startsWith("~/")
                              ? System.getProperty("user.home") + path.substring(1)
                              : path));
      Validate.isTrue(
          library.isEmpty() || backend instanceof HighsBackend,
          "only highs takes a library; enter another %s with --solver",
          backend.name());
      return new BuiltIn(
          usable(parts.group(1)),
          backend.name() + parts.group(3),
          backend.name(),
          library,
          parameters);
    }

    private Backend untuned() {
      return Backends.named(backend, notice -> {});
    }

    @Override
    public String version() {
      return library.map(file -> checksum("library", file)).orElseGet(() -> untuned().version());
    }

    @Override
    public Backend open(double seconds, Path scratch) {
      return ((Tunable) untuned()).tuned(new Tuning(parameters, true));
    }

    @Override
    public boolean takesThreads() {
      return untuned().capabilities().contains(Backend.Capability.THREADS);
    }

    @Override
    public List<String> jvmOptions() {
      return library.stream()
          .map(file -> "-D" + HighsBackend.LIBRARY + "=" + file.toAbsolutePath())
          .toList();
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
      Validate.isTrue(
          sides.length == 2 && !sides[1].isBlank(), "--solver takes NAME=COMMAND, not '%s'", text);
      return new Outside(usable(sides[0]), sides[1].strip());
    }

    private UserCommand command() {
      return new UserCommand(name, definition, CommandSolver.PLACEHOLDERS);
    }

    @Override
    public String version() {
      return checksum("program", command().program());
    }

    @Override
    public Backend open(double seconds, Path scratch) {
      return new CommandSolver(name, command(), seconds, scratch.toAbsolutePath());
    }

    @Override
    public boolean takesThreads() {
      return definition.contains("{threads}");
    }
  }

  private static String checksum(String kind, Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file, "it is no file; name the " + kind + " itself");
    }
    try {
      return Text.format("%s %08x", kind, FileUtils.checksumCRC32(file.toFile()));
    } catch (IOException unreadable) {
      return kind;
    }
  }

  private static String usable(String name) {
    Validate.isTrue(
        name.matches("[A-Za-z0-9][A-Za-z0-9._+-]{0,39}"),
        "an entrant's name takes up to 40 letters, digits and . _ + -, not '%s'",
        name);
    Validate.isTrue(
        Backends.all().stream().noneMatch(backend -> backend.name().equalsIgnoreCase(name)),
        "'%s' is one of our back ends; choose another name, such as %<s-mine",
        name);
    return name;
  }
}
