package dca.suite.backends.cli;

import dca.method.Backends;
import dca.mip.Backend;
import dca.suite.backends.campaign.Entrant;
import dca.suite.common.command.Heading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that say who enters a campaign. */
final class EntrantOptions {
  private static final String NONE = "none";

  @Heading("Solvers")
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      split = ",",
      description = "Our back ends, or none. Default: all that are available.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--entrant",
      paramLabel = "NAME=BACKEND:SETTINGS",
      description =
          "Add a back end with other parameters, such as bare=highs:presolve=off, or another HiGHS,"
              + " such as new=highs@lib/libhighs.so. May be repeated.")
  List<String> tuned = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME=COMMAND",
      description =
          "Add a command-line solver. COMMAND may hold {model}, {solution}, {seconds}, {threads}"
              + " and {seed}. May be repeated.")
  List<String> commands = new ArrayList<>();

  /** Some of our back ends as they are, and then the entrants that the user has defined. */
  List<Entrant> after(Collection<String> backends) {
    return Stream.<Stream<Entrant>>of(
            backends.stream().map(Entrant.BuiltIn::plain),
            tuned.stream().map(Entrant.BuiltIn::parse),
            commands.stream().map(Entrant.Outside::parse))
        .flatMap(each -> each)
        .toList();
  }

  /**
   * Finds the version of each of our back ends that is wanted.
   *
   * @param lenient whether a back end that was asked for by name may be unavailable too
   * @param unavailable takes the back ends that cannot run, with the reasons
   */
  Map<String, String> versions(
      boolean lenient, Map<String, String> unavailable, Consumer<String> notices) {
    Map<String, String> versions = new LinkedHashMap<>();
    for (Backend backend :
        names.isEmpty()
            ? Backends.all()
            : names.stream()
                .filter(name -> !name.equalsIgnoreCase(NONE))
                .map(name -> Backends.named(name, notices))
                .toList()) {
      Optional<String> reason =
          names.isEmpty() || lenient ? Backends.whyUnavailable(backend) : Optional.empty();
      reason.ifPresentOrElse(
          why -> unavailable.put(backend.name(), why),
          () -> versions.put(backend.name(), backend.version()));
    }
    return versions;
  }
}
