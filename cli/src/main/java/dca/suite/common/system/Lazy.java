package dca.suite.common.system;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first asked for, and can say whether it has been. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private @Nullable T value;
  private @Nullable RuntimeException failure;

  /** Computes nothing yet. */
  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  /** The value. Work that has failed is not tried again, and throws as it did before. */
  @Override
  public synchronized T get() {
    if (failure != null) {
      throw failure;
    }
    if (value == null) {
      try {
        value = maker.get();
      } catch (RuntimeException e) {
        failure = e;
        throw e;
      }
    }
    return value;
  }

  /** The value, if anything has needed it. */
  public synchronized Optional<T> ifComputed() {
    return Optional.ofNullable(value);
  }
}
