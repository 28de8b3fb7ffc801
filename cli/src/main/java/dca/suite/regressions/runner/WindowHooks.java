package dca.suite.regressions.runner;

import dca.suite.regressions.probe.TimedWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Adds the calls of {@link TimedWindow} to a class that JMH generated for a benchmark.
 *
 * <p>For each mode, that class has a method that runs one iteration: the set-up, a call of the
 * <i>stub</i>, and the tear-down. The stub is the timed loop. It is left exactly as it is, and so
 * is all of the benchmark's own code.
 */
public final class WindowHooks {
  /** What the timed window of a benchmark is known to hold. */
  public enum Coverage {
    /** The timed work and nothing else. */
    EXACT,
    /** Also a set-up or tear-down around each call, which JMH leaves out of the time. */
    WITH_SET_UP,
    /** The window cannot be found, so the fork runs with no probe. */
    UNKNOWN
  }

  private static final String STUB_ENDING = "_jmhStub";
  private static final String STATE_ENDING = "_jmhType";
  private static final String CONTROL = "org/openjdk/jmh/runner/InfraControl";
  private static final String ITERATION_ARGUMENTS =
      "(L" + CONTROL + ";Lorg/openjdk/jmh/infra/ThreadParams;)";

  private WindowHooks() {}

  /**
   * Rewrites a class file, unless it is not laid out as described above, or is too new for ASM to
   * read.
   */
  static Coverage addTo(Path classFile) throws IOException {
    ClassReader reader;
    try {
      reader = new ClassReader(Files.readAllBytes(classFile));
    } catch (IllegalArgumentException tooNew) {
      return Coverage.UNKNOWN;
    }
    ClassNode generated = new ClassNode();
    reader.accept(generated, 0);
    boolean callsStub = false;
    boolean setsUpEachCall = false;
    for (MethodNode method : generated.methods) {
      if (method.name.endsWith(STUB_ENDING)) {
        // A stub calls one method of a state object: the benchmark. Any second one is a set-up.
        setsUpEachCall |=
            callsIn(method).stream().filter(call -> call.owner.endsWith(STATE_ENDING)).count() > 1;
      } else if (method.desc.startsWith(ITERATION_ARGUMENTS)
          && (method.access & Opcodes.ACC_PUBLIC) != 0) {
        callsStub |= addToIteration(method);
      }
    }
    if (!callsStub) {
      return Coverage.UNKNOWN;
    }
    ClassWriter writer = new ClassWriter(reader, 0);
    generated.accept(writer);
    Files.write(classFile, writer.toByteArray());
    return setsUpEachCall ? Coverage.WITH_SET_UP : Coverage.EXACT;
  }

  /** Says whether the method calls a stub. */
  private static boolean addToIteration(MethodNode method) {
    boolean callsStub = false;
    method.instructions.insert(hook("enter"));
    for (MethodInsnNode call : callsIn(method)) {
      if (call.name.endsWith(STUB_ENDING)) {
        callsStub = true;
        method.instructions.insertBefore(call, hook("open"));
        method.instructions.insert(call, hook("close"));
      } else if (call.owner.equals(CONTROL) && call.name.equals("announceWarmupReady")) {
        method.instructions.insertBefore(call, hook("ready"));
      } else if (call.owner.equals(CONTROL) && call.name.equals("preTearDown")) {
        method.instructions.insertBefore(call, hook("leave"));
      }
    }
    return callsStub;
  }

  private static List<MethodInsnNode> callsIn(MethodNode method) {
    return Arrays.stream(method.instructions.toArray())
        .filter(MethodInsnNode.class::isInstance)
        .map(MethodInsnNode.class::cast)
        .toList();
  }

  /** The added calls take and leave nothing, so the method's stack and frames stay valid. */
  private static MethodInsnNode hook(String name) {
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, Type.getInternalName(TimedWindow.class), name, "()V");
  }
}
