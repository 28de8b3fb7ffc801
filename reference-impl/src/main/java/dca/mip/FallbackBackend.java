package dca.mip;

import dca.mip.Backend.Capability;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Uses a first choice until that proves unavailable, then says so once and uses the second. If the
 * first has solved a model by then, the name and the version are those of both, joined by "+".
 */
public final class FallbackBackend implements Backend {
  private final Backend first;
  private final Backend second;
  private final Consumer<String> notices;
  private final AtomicBoolean fallenBack = new AtomicBoolean();
  private volatile boolean firstHasAnswered;

  /** Nothing is loaded until it is needed. */
  public FallbackBackend(Backend first, Backend second, Consumer<String> notices) {
    this.first = first;
    this.second = second;
    this.notices = notices;
  }

  private <T> T attempt(Function<Backend, T> call) {
    if (!fallenBack.get()) {
      try {
        return call.apply(first);
      } catch (BackendUnavailableException e) {
        if (!fallenBack.getAndSet(true)) {
          notices.accept(
              "Using %s: %s is unavailable (%s)."
                  .formatted(second.name(), first.name(), e.reason()));
        }
      }
    }
    return call.apply(second);
  }

  private Backend current() {
    return attempt(
        backend -> {
          backend.version();
          return backend;
        });
  }

  private String credited(Function<Backend, String> word) {
    Backend current = current();
    return (firstHasAnswered && fallenBack.get() ? word.apply(first) + "+" : "")
        + word.apply(current);
  }

  @Override
  public String name() {
    return credited(Backend::name);
  }

  @Override
  public String version() {
    return credited(Backend::version);
  }

  @Override
  public Set<Capability> capabilities() {
    return current().capabilities();
  }

  @Override
  public MipResult solve(Model model, SolveOptions options) {
    return attempt(
        backend -> {
          MipResult result = backend.solve(model, options);
          if (backend.equals(first)) {
            firstHasAnswered = true;
          }
          return result;
        });
  }
}
