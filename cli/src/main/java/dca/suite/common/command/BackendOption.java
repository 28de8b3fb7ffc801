package dca.suite.common.command;

import dca.method.Backends;
import dca.mip.Backend;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The choice of a MIP back end. */
public final class BackendOption {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: auto, which is gurobi where licensed, else"
              + " highs.")
  public String name = Backends.AUTO;

  /** A back end named by the user is tried at once, so that it fails before any work is done. */
  public Backend open(Consumer<String> notices) {
    Backend backend = Backends.named(name, notices);
    if (!name.equalsIgnoreCase(Backends.AUTO)) {
      backend.version();
    }
    return backend;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Stream.of(Backends.AUTO), Backends.all().stream().map(Backend::name))
          .iterator();
    }
  }
}
