package dca.method;

import dca.demand.Demand;
import dca.method.ChannelAssigner.Answer;
import dca.plan.Certificate;
import dca.plan.LowerBound;
import dca.plan.Plan;
import dca.plan.Shortfall;
import java.util.OptionalInt;

/** The goal of serving the most calls on the channels 1 to C. Its bound is on unserved calls. */
final class FixedSpectrum extends Goal {
  final int channels;

  FixedSpectrum(int channels) {
    this.channels = channels;
  }

  @Override
  OptionalInt spectrum() {
    return OptionalInt.of(channels);
  }

  @Override
  Answer answer(Demand demand, Plan plan, Certificate bound) {
    return Answer.of(plan, Shortfall.of(channels, demand, plan, LowerBound.of(bound)));
  }

  @Override
  Demand demandToMeet(Demand demand, Plan plan, Details stated) {
    int unserved = Shortfall.unserved(demand, plan);
    if (plan.highestChannel() > channels
        || stated.shortfall().stream()
            .noneMatch(said -> said.unserved() == unserved && said.bound() <= unserved)) {
      throw new IllegalStateException(
          "a method did not keep to "
              + channels
              + " channels, or misstated what it leaves unserved");
    }
    return Shortfall.served(demand, plan);
  }
}
