package dca.suite.regressions.explain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordedClass;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordedMethod;
import jdk.jfr.consumer.RecordedStackTrace;
import jdk.jfr.consumer.RecordedThread;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Names the frames of a recorded stack, such that they match between two builds. A frame is a
 * method's full name, or a few words in brackets for a cost that is no method.
 */
public final class Frames {
  static final String WAITING = "(waiting)";
  static final String COLLECTOR = "(garbage collection)";

  /** A sample in JMH's own loop, with no method of the benchmark above it. */
  private static final String LOOP = "(JMH's loop)";

  /** The code that a benchmark's author calls, and does not write. */
  private static final Pattern PLATFORM =
      Pattern.compile(
          "(javax?|jdk|sun|com\\.sun|org\\.openjdk\\.jmh(?!\\.(samples|benchmarks)))\\..*");

  /** The compiler numbers the lambdas of a class, so an unrelated edit renames them. */
  private static final Pattern LAMBDA_NUMBER = Pattern.compile("(?<=^lambda\\$.{1,200})\\$\\d+$");

  private Frames() {}

  /** From the benchmark's method, or the thread's first, to the one that was running. */
  static List<String> of(RecordedStackTrace trace) {
    Deque<String> names = new ArrayDeque<>();
    for (RecordedFrame frame : trace.getFrames()) {
      RecordedMethod method = frame.getMethod();
      if (isGenerated(method.getType().getName())) {
        break;
      }
      if (!method.isHidden()) {
        names.push(
            method.getType().getName()
                + "."
                + LAMBDA_NUMBER.matcher(method.getName()).replaceFirst(""));
      }
    }
    return names.isEmpty() ? List.of(LOOP) : List.copyOf(names);
  }

  /** Whether a class or a method is part of the JDK or of JMH. */
  static boolean isPlatform(String name) {
    return PLATFORM.matcher(name).matches();
  }

  /** Whether a class is one in which JMH calls a benchmark. */
  static boolean isGenerated(String className) {
    return className.endsWith("_jmhTest");
  }

  /** Whether a stack is that of a JMH worker that is calling the benchmark. */
  static boolean isWorkers(RecordedStackTrace trace) {
    return trace.isTruncated()
        || trace.getFrames().stream()
            .anyMatch(frame -> isGenerated(frame.getMethod().getType().getName()));
  }

  /** Whether an event is from a thread that is neither JMH's main one nor Flight Recorder's. */
  static boolean isHelpers(RecordedEvent event) {
    RecordedThread thread =
        event.hasField("sampledThread") ? event.getThread("sampledThread") : event.getThread();
    return thread != null && !String.valueOf(thread.getJavaName()).matches("main|JFR .*");
  }

  static List<String> with(List<String> stack, String top) {
    return Stream.concat(stack.stream(), Stream.of(top)).toList();
  }

  /** Such as "(new byte[])". */
  static String allocating(@Nullable RecordedClass type) {
    String name = type == null ? "object" : type.getName();
    return "(new " + (name.startsWith("[") ? Type.getType(name).getClassName() : name) + ")";
  }

  /**
   * The method that is charged with a stack's cost: the innermost that is not part of the JDK or of
   * JMH, since that is where its author can do something about it.
   */
  static int charged(List<String> stack) {
    for (int index = stack.size() - 1; index >= 0; index--) {
      String frame = stack.get(index);
      if (!frame.startsWith("(") && !isPlatform(frame)) {
        return index;
      }
    }
    return stack.size() - 1;
  }

  /** A frame without its package. */
  public static String shortName(String frame) {
    return frame.replaceFirst("(?<![\\w.$])([a-z_]\\w*\\.)+(?=[A-Z])", "");
  }
}
