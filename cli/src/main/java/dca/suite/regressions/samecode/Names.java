package dca.suite.regressions.samecode;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;

/** Finds the words of a text that could name a class. Too many words do no harm. */
final class Names {
  private static final Pattern WORD = Pattern.compile("[\\p{javaJavaIdentifierPart}./&&\\P{Cc}]+");

  /** A class in a descriptor or a signature, as in (ILa/b/C;)V. */
  private static final Pattern IN_DESCRIPTOR = Pattern.compile("[\\w$]*?L(.+)");

  private Names() {}

  /** Each word as a.b.C, whether it was written so, as a/b/C, or as the path of a class file. */
  static Set<String> in(String text) {
    Set<String> names = new HashSet<>();
    Matcher words = WORD.matcher(text);
    while (words.find()) {
      String word = StringUtils.strip(words.group().replace('/', '.'), ".");
      names.add(word);
      if (word.endsWith(".class")) {
        names.add(FilenameUtils.removeExtension(word));
      }
      Matcher descriptor = IN_DESCRIPTOR.matcher(word);
      if (descriptor.matches()) {
        names.add(descriptor.group(1));
      }
    }
    return names;
  }
}
