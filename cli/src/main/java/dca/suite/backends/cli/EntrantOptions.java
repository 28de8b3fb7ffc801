package dca.suite.backends.cli;

import dca.method.Backends;
import dca.mip.Backend;
import dca.suite.backends.campaign.Entrant;
import dca.suite.common.command.Heading;
import dca.suite.common.command.Subcommand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
          "Add a back end with other parameters, such as bare=highs:presolve=off. May be repeated.")
  List<String> tuned = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME=COMMAND",
      description =
          "Add a command-line solver. COMMAND may hold {model}, {solution}, {seconds}, {threads}"
              + " and {seed}. May be repeated.")
  List<String> commands = new ArrayList<>();

  /** The entrants that the user has defined. */
  List<Entrant> defined() {
    List<Entrant> entrants =
        Stream.<Entrant>concat(
                tuned.stream().map(Entrant.BuiltIn::parse),
                commands.stream().map(Entrant.Outside::parse))
            .toList();
    Set<String> seen = new HashSet<>();
    for (Entrant entrant : entrants) {
      Subcommand.require(
          seen.add(entrant.name().toLowerCase(Locale.ROOT)),
          "two entrants are named '" + entrant.name() + "'; rename one");
    }
    return entrants;
  }

  Entrant named(String name) {
    return defined().stream()
        .filter(entrant -> entrant.name().equals(name))
        .findFirst()
        .orElse(Entrant.BuiltIn.plain(name));
  }

  /**
   * Finds each entrant's version.
   *
   * @param lenient whether a back end that was asked for by name may be unavailable too
   * @param unavailable takes the back ends that cannot run, with the reasons
   */
  Map<String, String> versions(
      boolean lenient, Map<String, String> unavailable, Consumer<String> notices) {
    List<Entrant> defined = defined();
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
    defined.forEach(entrant -> versions.put(entrant.name(), entrant.version()));
    return versions;
  }
}
