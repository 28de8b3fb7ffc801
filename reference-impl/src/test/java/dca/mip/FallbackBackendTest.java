package dca.mip;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.method.Backends;
import dca.time.Deadline;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FallbackBackendTest {
  private final List<String> notices = new ArrayList<>();

  /** Stands in for a size-limited licence: it starts, and refuses every model. */
  private static final class Limited implements Backend {
    private static BackendUnavailableException refusal() {
      return new BackendUnavailableException("limited", "too small", "Buy more.");
    }

    @Override
    public String name() {
      return "limited";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public MipResult solve(Model model, SolveOptions options) {
      throw refusal();
    }
  }

  @Test
  void aLicenceTooSmallForTheModelFallsBackWithOneNotice() {
    Backend backend = new FallbackBackend(new Limited(), Fixtures.HIGHS, notices::add);
    assertThat(backend.name()).isEqualTo("limited");
    assertThat(
            backend
                .solve(BackendContractTest.small(), SolveOptions.until(Deadline.never()))
                .countBound())
        .isEqualTo(10);
    assertThat(backend.name()).isEqualTo("highs");
    assertThat(notices).containsExactly("Using highs: limited is unavailable (too small).");
  }

  @Test
  void withNoNativeJarEveryBackEndSaysSoAndLoadsNothing() throws Exception {
    URL library = Backends.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader bare =
        new URLClassLoader(new URL[] {library}, ClassLoader.getPlatformClassLoader())) {
      Class<?> backends = bare.loadClass(Backends.class.getName());
      for (Object backend : (List<?>) backends.getMethod("all").invoke(null)) {
        assertThat(
                backends
                    .getMethod("whyUnavailable", bare.loadClass(Backend.class.getName()))
                    .invoke(null, backend))
            .asString()
            .contains("native");
      }
    }
  }
}
