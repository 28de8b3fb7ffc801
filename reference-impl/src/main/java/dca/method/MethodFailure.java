package dca.method;

import java.util.stream.Stream;

/** Someone's own method gave no plan: it threw, crashed or hung. */
public final class MethodFailure extends RuntimeException {
  /** The cause is a clause, such as "crashed with exit code 1". */
  public MethodFailure(String cause) {
    super(cause);
  }

  /** The failure of a method that threw, with the first place in its code. */
  public static MethodFailure of(Throwable thrown) {
    return new MethodFailure(
        "threw "
            + thrown
            + Stream.of(thrown.getStackTrace())
                .filter(
                    frame ->
                        !frame
                            .getClassName()
                            .matches("(java|jdk|dca\\.(network|demand|plan))\\..*"))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse(""));
  }
}
