package dca.suite.regressions.samecode;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * One copy of a compiled class: what it does, and what else it can lead to.
 *
 * @param home the jar or folder that holds it
 * @param meaning equal for two copies that differ at most in line numbers and the names of local
 *     variables
 * @param parts all its code
 */
record ClassFile(Path home, Map.Entry<String, ByteBuffer> meaning, List<Code> parts) {
  private static final String BENCHMARK = Type.getDescriptor(Benchmark.class);

  static ClassFile of(Contents.Copy copy) {
    byte[] bytes = copy.bytes();
    List<Code> parts = new ArrayList<>();
    try {
      ClassNode node = withoutDebugInformation(new ClassReader(bytes));
      bytes = Code.bytesOf(node);
      split(node, parts);
    } catch (RuntimeException tooNewOrDamaged) {
      parts.add(Code.unreadable(bytes));
    }
    return new ClassFile(
        copy.home(), Map.entry(copy.print().path(), ByteBuffer.wrap(bytes)), parts);
  }

  /** ASM counts the names of parameters as debug information, but reflection can read them. */
  private static ClassNode withoutDebugInformation(ClassReader reader) {
    ClassNode node = new ClassNode();
    reader.accept(node, ClassReader.SKIP_DEBUG);
    ClassNode headers = new ClassNode();
    reader.accept(headers, ClassReader.SKIP_CODE);
    for (int index = 0; index < node.methods.size(); index++) {
      node.methods.get(index).parameters = headers.methods.get(index).parameters;
    }
    return node;
  }

  /**
   * A fork runs one of a class's benchmark methods. So each of those, and each private method that
   * may serve one, is a part of its own. The rest of the class is one part.
   */
  private static void split(ClassNode node, List<Code> parts) {
    if (node.methods.stream().anyMatch(ClassFile::isBenchmark)) {
      for (MethodNode method : List.copyOf(node.methods)) {
        boolean helps = (method.access & Opcodes.ACC_PRIVATE) != 0 && !method.name.startsWith("<");
        if (helps || isBenchmark(method)) {
          node.methods.remove(method);
          ClassNode alone = new ClassNode();
          alone.visit(node.version, node.access, node.name, null, node.superName, null);
          alone.methods.add(method);
          parts.add(Code.of(alone, Optional.of(method.name)));
        }
      }
    }
    // These lists name the classes that are nested in this one, whether or not it uses them.
    node.innerClasses.clear();
    node.nestMembers = null;
    parts.add(Code.of(node, Optional.empty()));
  }

  private static boolean isBenchmark(MethodNode method) {
    return method.visibleAnnotations != null
        && method.visibleAnnotations.stream().anyMatch(each -> each.desc.equals(BENCHMARK));
  }
}
