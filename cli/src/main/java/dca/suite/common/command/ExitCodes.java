package dca.suite.common.command;

/** How a command can end, other than with success (0). Users' scripts depend on these numbers. */
public final class ExitCodes {
  /** The command ran, and its answer is no: an invalid plan, a regression or a wrong solver. */
  public static final int NEGATIVE = 1;

  public static final int BAD_INPUT = 2;

  /** A back end that was asked for is not installed, or has no licence. */
  public static final int UNAVAILABLE = 3;

  /** An internal fault, or a benchmark that failed. */
  public static final int FAULT = 4;

  /** The run was too short, or too noisy, for an answer. */
  public static final int COULD_NOT_TELL = 5;

  /** What a shell reports for a process that Ctrl-C ended. */
  public static final int INTERRUPTED = 130;

  private ExitCodes() {}
}
