package dca.suite.regressions.samecode;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A class, or a part of one, as far as it can lead to other code.
 *
 * @param method the method that it is, if it can run only where other code names that method
 * @param names every word in it, in code or in a string, that could name a class or a method
 * @param loadsAnyClass whether it loads a class that it does not name
 * @param findsItsJar whether it asks where its jar is, as code does that reads the files beside it
 */
record Code(
    Optional<String> method, Set<String> names, boolean loadsAnyClass, boolean findsItsJar) {
  /** The methods that give classes for a name, for bytes or for a nest, with their descriptors. */
  private static final Pattern LOADER =
      Pattern.compile(
          "(forName|(load|find|define)\\w*Class|get(Declared)?Classes|getNestMembers)"
              + "\\(.*\\)\\[?Ljava/lang/Class;|defineHiddenClass.*");

  /** The tag of a piece of text in the constant pool: a name, a signature or a string. */
  private static final int UTF8_TAG = 1;

  static Code of(ClassNode node, Optional<String> method) {
    byte[] bytes = bytesOf(node);
    ClassReader reader = new ClassReader(bytes);
    Set<String> names = new TreeSet<>();
    for (int index = 1; index < reader.getItemCount(); index++) {
      int start = reader.getItem(index);
      if (start > 0 && bytes[start - 1] == UTF8_TAG) {
        int length = reader.readUnsignedShort(start);
        String text = new String(bytes, start + Short.BYTES, length, StandardCharsets.UTF_8);
        // Other languages than Java allow almost any character in a name.
        names.add(text.replace('/', '.'));
        names.addAll(Names.in(text));
      }
    }
    return new Code(
        method,
        names,
        node.methods.stream()
            .flatMap(each -> Arrays.stream(each.instructions.toArray()))
            .anyMatch(Code::loadsUnnamedClass),
        names.contains("getCodeSource") || names.contains("java.class.path"));
  }

  /** A class file that ASM cannot read may do anything. */
  static Code unreadable(byte[] bytes) {
    return new Code(
        Optional.empty(), Names.in(new String(bytes, StandardCharsets.UTF_8)), true, false);
  }

  /** The class file, with a new constant pool that holds nothing unused. */
  static byte[] bytesOf(ClassNode node) {
    ClassWriter writer = new ClassWriter(0);
    node.accept(writer);
    return writer.toByteArray();
  }

  private static boolean loadsUnnamedClass(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      boolean constantName =
          call.desc.startsWith("(Ljava/lang/String;)") && call.getPrevious() instanceof LdcInsnNode;
      return !constantName && LOADER.matcher(call.name + call.desc).matches();
    }
    // A method reference, such as Class::forName.
    return instruction instanceof InvokeDynamicInsnNode link
        && Arrays.stream(link.bsmArgs)
            .anyMatch(
                argument ->
                    argument instanceof Handle target
                        && LOADER.matcher(target.getName() + target.getDesc()).matches());
  }
}
