package dca.io.internal.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The range of a stored record's whole number, or of each number in its list. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface Between {
  /** The smallest value allowed. */
  int least();

  /** The largest value allowed. */
  int most() default Integer.MAX_VALUE;
}
