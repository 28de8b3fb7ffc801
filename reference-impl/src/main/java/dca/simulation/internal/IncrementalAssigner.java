package dca.simulation.internal;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.search.internal.Spectrum;

/** An assigner for a fixed spectrum that goes on from the calls in progress, and gives no bound. */
abstract class IncrementalAssigner implements ChannelAssigner {
  /** Serves what it can of the demand. On entry, no cell holds more channels than it needs. */
  abstract void serve(Spectrum spectrum, Demand demand);

  @Override
  public final boolean needsPreviousPlan() {
    return true;
  }

  @Override
  public final boolean numbersChannels() {
    return true;
  }

  @Override
  public final Answer assign(Request request) {
    int channels = request.spectrum().orElseThrow();
    Spectrum spectrum =
        request
            .previous()
            .map(plan -> Spectrum.of(request.network(), channels, plan))
            .orElseGet(() -> new Spectrum(request.network(), channels));
    spectrum.trimTo(request.demand());
    serve(spectrum, request.demand());
    return Answer.of(spectrum.plan());
  }
}
