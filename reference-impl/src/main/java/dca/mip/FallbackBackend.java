package dca.mip;

import dca.time.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Uses a first choice until that proves unavailable, then says so once and uses the second. */
@API(status = API.Status.INTERNAL)
public final class FallbackBackend implements Backend {
  private final Backend first;
  private final Backend second;
  private final Consumer<String> notices;
  private final AtomicBoolean fallenBack = new AtomicBoolean();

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

  @Override
  public String name() {
    return current().name();
  }

  @Override
  public String version() {
    return attempt(Backend::version);
  }

  @Override
  public Set<Capability> capabilities() {
    return current().capabilities();
  }

  @Override
  public MipResult solve(Model model, SolveOptions options) {
    return attempt(backend -> backend.solve(model, options));
  }

  @Override
  public CoveringProgram coveringProgram(int rows) {
    return new MovableProgram(rows);
  }

  /** Keeps its columns, since a program can outgrow a size-limited licence at any solve. */
  private final class MovableProgram implements CoveringProgram {
    private final int rows;
    private final List<Consumer<CoveringProgram>> columns = new ArrayList<>();
    private final Map<Backend, CoveringProgram> opened = new HashMap<>();
    private int passed;

    MovableProgram(int rows) {
      this.rows = rows;
    }

    @Override
    public void addColumn(int[] column) {
      columns.add(program -> program.addColumn(column));
    }

    /** Passes the column on at once, so that the caller hears if the back end takes only ones. */
    @Override
    public void addColumn(double cost, int[] column, double[] entries) {
      columns.add(program -> program.addColumn(cost, column, entries));
      attempt(this::withAllColumns);
    }

    @Override
    public Optional<Optimum> solve(int[] required, Deadline deadline) {
      return attempt(backend -> withAllColumns(backend).solve(required, deadline));
    }

    private CoveringProgram withAllColumns(Backend backend) {
      CoveringProgram program =
          opened.computeIfAbsent(
              backend,
              unused -> {
                passed = 0;
                return backend.coveringProgram(rows);
              });
      while (passed < columns.size()) {
        columns.get(passed++).accept(program);
      }
      return program;
    }

    @Override
    public void close() {
      opened.values().forEach(CoveringProgram::close);
    }
  }
}
