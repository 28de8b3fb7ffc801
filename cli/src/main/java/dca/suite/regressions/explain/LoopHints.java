package dca.suite.regressions.explain;

import dca.suite.regressions.runner.LoadedClasses;
import dca.suite.regressions.runner.Workload;
import dca.time.Deadline;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps the JIT from inlining a benchmark's methods that have a loop.
 *
 * <p>When the JIT unrolls a loop that it has inlined, it may lose track of the method that the loop
 * came from. On JDK 17, we have seen over half of such a loop's samples go to a neighbouring
 * method. A call costs little beside a loop, and both builds get the same hints.
 */
final class LoopHints {
  /** The JVM's file of hints has no way to quote any other character. */
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\w$/.<>]+");

  private LoopHints() {}

  /** The text of a {@code -XX:CompileCommandFile}, for the classes that some workloads load. */
  static String of(List<Workload> workloads, Deadline stop) {
    SortedSet<String> methods = new TreeSet<>();
    for (Workload workload : workloads) {
      try (URLClassLoader build = workload.build().loader()) {
        for (String name : LoadedClasses.of(workload, stop).orElse(List.of())) {
          if (!Frames.isPlatform(name) && !Frames.isGenerated(name)) {
            methods.addAll(loopsIn(name, build));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return methods.stream()
        .filter(PLAIN_NAME.asMatchPredicate())
        .map(method -> "dontinline," + method + "\n")
        .collect(Collectors.joining("", "quiet\n", ""));
  }

  /** A lambda's class has no file, and ASM cannot read one that is newer than itself. */
  private static List<String> loopsIn(String className, ClassLoader build) throws IOException {
    ClassNode node = new ClassNode();
    try (InputStream bytes = build.getResourceAsStream(className.replace('.', '/') + ".class")) {
      if (bytes != null) {
        new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG);
      }
    } catch (IllegalArgumentException tooNew) {
      return List.of();
    }
    return node.methods.stream()
        .filter(LoopHints::jumpsBack)
        .map(method -> node.name + "." + method.name)
        .toList();
  }

  private static boolean jumpsBack(MethodNode method) {
    return Arrays.stream(method.instructions.toArray())
        .anyMatch(
            instruction ->
                instruction instanceof JumpInsnNode jump
                    && method.instructions.indexOf(jump.label) < method.instructions.indexOf(jump));
  }
}
