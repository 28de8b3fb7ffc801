package dca.simulation.internal;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.method.search.Spectrum;

/** An assigner for a fixed spectrum that goes on from the calls in progress, and gives no bound. */
interface IncrementalAssigner extends ChannelAssigner {
  /** Serves what it can of the demand. On entry, no cell holds more channels than it needs. */
  void serve(Spectrum spectrum, Demand demand);

  @Override
  default boolean needsPreviousPlan() {
    return true;
  }

  @Override
  default boolean numbersChannels() {
    return true;
  }

  @Override
  default Answer assign(Request request) {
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
