package dca.suite.common.command;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Starts a group of options in {@code --help}. The group runs to the next heading in the same
 * class, and groups with the same heading are joined. A mixin with no heading joins the group
 * before it.
 *
 * <p>Picocli's own {@code ArgGroup} also changes how options are parsed, which a heading must not.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Heading {
  /** The heading of the options that say what is printed or saved. */
  String OUTPUT = "Output";

  /** The heading's words. */
  String value();
}
