package dca.method;

import dca.mip.Backend;
import java.util.Optional;

/** The exact method under a time limit, or the search where no back end loads. */
record AutoAssigner(Backend backend, ExactAssigner exact, SearchAssigner search)
    implements ChannelAssigner {
  @Override
  public Answer assign(Request request) {
    Optional<String> reason = Backends.whyUnavailable(backend);
    reason.ifPresent(
        why ->
            request
                .notices()
                .accept("Using the search alone: no MIP back end is available (" + why + ")."));
    return (reason.isEmpty() ? exact : search).assign(request);
  }
}
