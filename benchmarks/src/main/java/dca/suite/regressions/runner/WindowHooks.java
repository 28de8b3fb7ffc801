package dca.suite.regressions.runner;

import dca.suite.regressions.probe.TimedWindow;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Adds the calls of {@link TimedWindow} to a class that JMH generated for a benchmark.
 *
 * <p>For each mode, that class has a method that runs one iteration: the set-up, a call of the
 * <i>stub</i>, and the tear-down. The stub is the timed loop. It is left exactly as it is, and so
 * is all of the benchmark's own code.
 */
public final class WindowHooks extends ClassVisitor {
  /** What the timed window of a benchmark is known to hold. */
  public enum Coverage {
    /** The timed work and nothing else. */
    EXACT,
    /** Also a set-up or tear-down around each call, which JMH leaves out of the time. */
    WITH_SET_UP,
    /** The window cannot be found, so the fork runs with no probe. */
    UNKNOWN
  }

  /**
   * A rewritten class.
   *
   * @param bytes its class file
   * @param coverage what its windows hold
   */
  record Hooked(byte[] bytes, Coverage coverage) {}

  private static final String STUB_ENDING = "_jmhStub";
  private static final String STATE_ENDING = "_jmhType";
  private static final String CONTROL = "org/openjdk/jmh/runner/InfraControl";
  private static final String ITERATION_ARGUMENTS =
      "(L" + CONTROL + ";Lorg/openjdk/jmh/infra/ThreadParams;)";

  private boolean callsStub;
  private boolean setsUpEachCall;

  private WindowHooks(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  /** Empty if the class is not laid out as described above, or is too new for ASM to read. */
  static Optional<Hooked> addTo(byte[] generatedClass) {
    ClassReader reader;
    try {
      reader = new ClassReader(generatedClass);
    } catch (IllegalArgumentException tooNew) {
      return Optional.empty();
    }
    ClassWriter writer = new ClassWriter(reader, 0);
    WindowHooks hooks = new WindowHooks(writer);
    reader.accept(hooks, 0);
    return hooks.callsStub
        ? Optional.of(
            new Hooked(
                writer.toByteArray(), hooks.setsUpEachCall ? Coverage.WITH_SET_UP : Coverage.EXACT))
        : Optional.empty();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    MethodVisitor copy = super.visitMethod(access, name, descriptor, signature, exceptions);
    if (name.endsWith(STUB_ENDING)) {
      return new StubReader(copy);
    }
    return descriptor.startsWith(ITERATION_ARGUMENTS) && (access & Opcodes.ACC_PUBLIC) != 0
        ? new IterationWriter(copy)
        : copy;
  }

  /** A stub calls one method of a state object: the benchmark. Any second one is a set-up. */
  private final class StubReader extends MethodVisitor {
    private int stateCalls;

    StubReader(MethodVisitor copy) {
      super(Opcodes.ASM9, copy);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (owner.endsWith(STATE_ENDING) && ++stateCalls > 1) {
        setsUpEachCall = true;
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
  }

  /** The added calls take and leave nothing, so the method's stack and frames stay valid. */
  private final class IterationWriter extends MethodVisitor {
    IterationWriter(MethodVisitor copy) {
      super(Opcodes.ASM9, copy);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      hook("enter");
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      boolean stub = name.endsWith(STUB_ENDING);
      if (stub) {
        callsStub = true;
        hook("open");
      } else if (owner.equals(CONTROL) && name.equals("announceWarmupReady")) {
        hook("ready");
      } else if (owner.equals(CONTROL) && name.equals("preTearDown")) {
        hook("leave");
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      if (stub) {
        hook("close");
      }
    }

    private void hook(String name) {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(TimedWindow.class), name, "()V", false);
    }
  }
}
