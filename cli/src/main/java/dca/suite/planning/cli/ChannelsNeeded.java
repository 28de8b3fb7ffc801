package dca.suite.planning.cli;

import dca.io.Json;
import dca.simulation.Curve;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation shows of the channels that keep blocking under a target. It could not tell of
 * the counts from the first figure up to the second.
 *
 * @param possible the fewest channels that are not shown to miss the target
 * @param enough the fewest that are shown to meet it
 */
record ChannelsNeeded(OptionalInt possible, OptionalInt enough) {
  /**
   * Judges a curve. With no demand it is empty.
   *
   * @param settled whether the runs were long enough for their intervals to be trusted
   */
  static ChannelsNeeded of(Curve curve, double target, boolean settled) {
    if (curve.points().isEmpty()) {
      return new ChannelsNeeded(OptionalInt.of(0), OptionalInt.of(0));
    }
    return settled
        ? new ChannelsNeeded(curve.channelsPossiblyFor(target), curve.channelsSurelyFor(target))
        : new ChannelsNeeded(OptionalInt.of(curve.points().firstKey()), OptionalInt.empty());
  }

  /** This answer, given a proof that no assigner can do with fewer than {@code floor} channels. */
  ChannelsNeeded atLeast(int floor, Curve curve) {
    UnaryOperator<OptionalInt> raised =
        count ->
            count.stream()
                .mapToObj(least -> curve.points().tailMap(Math.max(least, floor)).keySet())
                .flatMap(Set::stream)
                .mapToInt(Integer::intValue)
                .findFirst();
    return new ChannelsNeeded(raised.apply(possible), raised.apply(enough));
  }

  /** Whether some count that might be the answer was left unjudged. */
  boolean inDoubt() {
    return !possible.equals(enough);
  }

  /** Whether there is no answer: no count is shown to be enough, though one may be. */
  boolean couldNotTell() {
    return inDoubt() && enough.isEmpty();
  }

  String text() {
    if (enough.isEmpty()) {
      return inDoubt() ? "could not tell" : "none";
    }
    return enough.getAsInt()
        + (inDoubt()
            ? " (could not tell whether as few as " + possible.getAsInt() + " would do)"
            : "");
  }

  Json addTo(Json json) {
    return json.put("channels", orNull(enough))
        .put("channelsWithConfidence", orNull(enough))
        .put("channelsAtLeast", orNull(possible))
        .put("couldNotTell", couldNotTell());
  }

  static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? Integer.valueOf(value.getAsInt()) : null;
  }
}
