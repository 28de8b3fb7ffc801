package dca;

import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;

/** HiGHS, with its integer programs answered by a function of the test's. */
public record AlteredBackend(BiFunction<Model, SolveOptions, MipResult> answer) implements Backend {
  /** A back end that finds the right plan, and states a bound that is too high by so much. */
  public static Backend overstatingBy(int excess) {
    return new AlteredBackend(
        (model, options) -> {
          MipResult real = Fixtures.HIGHS.solve(model, options);
          return result(real.status(), real.values(), real.bound() + excess);
        });
  }

  /** A back end that calls every model infeasible. */
  public static Backend denying() {
    return new AlteredBackend(
        (model, options) -> result(MipResult.Status.INFEASIBLE, Optional.empty(), 0));
  }

  public static MipResult result(MipResult.Status status, Optional<double[]> values, double bound) {
    return new MipResult(status, values, bound, 0, OptionalLong.empty(), List.of());
  }

  @Override
  public String name() {
    return "altered";
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Set<Capability> capabilities() {
    return Fixtures.HIGHS.capabilities();
  }

  @Override
  public MipResult solve(Model model, SolveOptions options) {
    return answer.apply(model, options);
  }
}
