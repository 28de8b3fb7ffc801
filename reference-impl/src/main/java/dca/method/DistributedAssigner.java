package dca.method;

import dca.distributed.internal.Negotiation;
import dca.search.internal.Spectrum;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.apiguardian.api.API;

/**
 * The cells agree on a plan by themselves, as {@link Negotiation} describes. Calls keep their
 * channels from step to step. The bound is L_r, and the deadline is ignored. Not thread-safe.
 */
@API(status = API.Status.MAINTAINED)
public final class DistributedAssigner implements ChannelAssigner {
  private final SplittableRandom random;

  /** The seed decides which cells take part in which round. */
  public DistributedAssigner(long seed) {
    random = new SplittableRandom(seed);
  }

  static DistributedAssigner from(Settings settings) {
    return new DistributedAssigner(settings.seed.or(0));
  }

  @Override
  public boolean needsPreviousPlan() {
    return true;
  }

  @Override
  public boolean numbersChannels() {
    return true;
  }

  @Override
  public Answer assign(Request request) {
    Spectrum spectrum =
        request
            .previous()
            .map(plan -> Spectrum.of(request.network(), plan.highestChannel(), plan))
            .orElseGet(() -> new Spectrum(request.network(), 0));
    spectrum.trimTo(request.demand());
    Negotiation.Cost cost =
        Negotiation.run(
            spectrum, request.demand(), request.spectrum().orElse(Integer.MAX_VALUE), random);
    Answer answer = request.answer(spectrum.plan());
    return answer.with(
        new Details(
            answer.details().shortfall(),
            OptionalInt.empty(),
            Optional.of(new Details.Signalling(cost.rounds(), cost.messages()))));
  }
}
