package dca.suite.cli;

import dca.io.Printable;
import dca.method.MethodFailure;
import dca.mip.BackendUnavailableException;
import dca.suite.backends.cli.BackendsCommand;
import dca.suite.common.command.ExitCodes;
import dca.suite.methods.cli.MethodsCommand;
import dca.suite.planning.cli.BoundsCommand;
import dca.suite.planning.cli.CheckCommand;
import dca.suite.planning.cli.ExportCommand;
import dca.suite.planning.cli.GenerateCommand;
import dca.suite.planning.cli.InspectCommand;
import dca.suite.planning.cli.SimulateCommand;
import dca.suite.planning.cli.SolveCommand;
import dca.suite.regressions.cli.BenchCommand;
import dca.suite.regressions.cli.CompareCommand;
import dca.suite.regressions.cli.TrendCommand;
import dca.suite.regressions.runner.BenchmarkFailure;
import dca.suite.reproduction.cli.ReproduceCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;

/**
 * The entry point: the list of commands, and the way from exceptions to messages and exit codes.
 */
@Command(
    name = "dca",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Dca.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Assigns radio channels under cumulative cochannel interference, and tests the 2004 paper"
            + " by Daniels, Chandra, Liu and Widhani.",
    footer = {
      "%nExample:%n  dca solve instances/layout-a.json --step 5",
      "%nExit codes: 0 success; 1 a negative answer; 2 bad input; 3 back end unavailable; 4"
          + " internal fault; 5 could not tell."
    })
public final class Dca {
  private static final String VERIFY = "Verify the paper's claims";
  private static final String REGRESSIONS = "Catch performance regressions with JMH";
  private static final String SOLVERS = "Compare MIP solvers";
  private static final String PLAN = "Plan your own network";

  /**
   * A command that is not built yet, so that a run need build only the one that it calls.
   *
   * @param job its heading in --help
   */
  private record Listed(String job, String name, Supplier<Object> command) {}

  private static final List<Listed> COMMANDS =
      List.of(
          new Listed(VERIFY, "reproduce", ReproduceCommand::new),
          new Listed("Score your own method", "methods", MethodsCommand::new),
          new Listed(REGRESSIONS, "bench", BenchCommand::new),
          new Listed(REGRESSIONS, "compare", CompareCommand::new),
          new Listed(REGRESSIONS, "trend", TrendCommand::new),
          new Listed(SOLVERS, "backends", BackendsCommand::new),
          new Listed(SOLVERS, "export", ExportCommand::new),
          new Listed(PLAN, "inspect", InspectCommand::new),
          new Listed(PLAN, "solve", SolveCommand::new),
          new Listed(PLAN, "check", CheckCommand::new),
          new Listed(PLAN, "bounds", BoundsCommand::new),
          new Listed(PLAN, "simulate", SimulateCommand::new),
          new Listed(PLAN, "generate", GenerateCommand::new),
          new Listed("Set up your shell", "completion", CompletionCommand::new));

  private Dca() {}

  static void setUpProcess() {
    System.setProperty("java.awt.headless", "true");
    // No option takes these types, and loading their converters slows every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Locale.setDefault(Locale.ROOT);
  }

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    setUpProcess();

    System.exit(
        run(
            new PrintWriter(new StandardOutput(), false, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  static int run(PrintWriter stdout, PrintWriter stderr, String... arguments) {
    PrintWriter out = new PrintWriter(Printable.filter(stdout));
    PrintWriter err = new PrintWriter(Printable.filter(stderr), true);
    int code;
    try {
      code =
          commandLine(arguments.length > 0 ? arguments[0] : "")
              .setOut(out)
              .setErr(err)
              .execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println(
          "dca: this needs more memory than Java was given; set JAVA_OPTS=-Xmx8g, or try --method"
              + " heuristic or --method search");
      code = ExitCodes.BAD_INPUT;
    }
    err.flush();
    if (stdout.checkError()) {
      err.println("dca: cannot write to standard output");
      return ExitCodes.BAD_INPUT;
    }
    return code;
  }

  /** The parser for the named command, or for all if there is none of that name. */
  static CommandLine commandLine(String wanted) {
    CommandLine line = new CommandLine(new Dca());
    for (Listed listed : named(wanted).map(List::of).orElse(COMMANDS)) {
      line.addSubcommand(listed.name(), listed.command().get());
    }
    GroupedHelp.install(line, name -> named(name).orElseThrow().job());
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setParameterExceptionHandler((e, arguments) -> usageError(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, command.getErr()));
  }

  private static Optional<Listed> named(String name) {
    return COMMANDS.stream().filter(listed -> listed.name().equals(name)).findFirst();
  }

  private static int usageError(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(command.getErr());
    } else {
      complain(command.getErr(), e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
      command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCodes.BAD_INPUT;
  }

  private static int failure(Exception e, PrintWriter err) {
    if (Boolean.getBoolean("dca.debug")) {
      e.printStackTrace(err);
    }
    if (e instanceof BackendUnavailableException || e instanceof IllegalArgumentException) {
      complain(err, e.getMessage());
      return e instanceof BackendUnavailableException ? ExitCodes.UNAVAILABLE : ExitCodes.BAD_INPUT;
    }
    if (e instanceof BenchmarkFailure || e instanceof MethodFailure) {
      complain(err, e.getMessage());
      return e instanceof MethodFailure ? ExitCodes.NEGATIVE : ExitCodes.FAULT;
    }
    complain(err, "internal fault: " + e);
    err.println("JAVA_OPTS=-Ddca.debug=true shows where.");
    return ExitCodes.FAULT;
  }

  private static void complain(PrintWriter err, @Nullable String message) {
    err.println(Printable.line("dca: " + message));
  }

  /**
   * Unlike System.out it reports a failed write, unless the reader has merely left, as head does.
   */
  private static final class StandardOutput extends FileOutputStream {
    StandardOutput() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        if (!"Broken pipe".equals(e.getMessage())) {
          throw e;
        }
      }
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "dca "
            + Objects.requireNonNullElse(
                Dca.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
