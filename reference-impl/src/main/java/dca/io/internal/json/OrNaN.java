package dca.io.internal.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a stored record's number that may be unknown. It reads as NaN where it is absent or null,
 * or is text such as "NaN" or "+INF", which is how JMH writes what JSON cannot hold.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface OrNaN {}
