package dca.suite.regressions.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How one fork's cost, in time or in bytes, is divided among its call stacks.
 *
 * @param shares for each stack of {@link Frames}, its part of the cost; they sum to 1
 * @param samples how many samples Flight Recorder took
 * @param sampledShare the part of the cost that rests on those samples, and was not timed exactly
 */
record StackShares(Map<List<String>, Double> shares, int samples, double sampledShare) {
  /** The shares summed by the method that is {@linkplain Frames#charged charged} with them. */
  Map<String, Double> byMethod() {
    Map<String, Double> sums = new HashMap<>();
    shares.forEach(
        (stack, share) -> sums.merge(stack.get(Frames.charged(stack)), share, Double::sum));
    return sums;
  }

  /** The profile of one method of a {@code @Group}. */
  StackShares ofMember(String member) {
    Map<List<String>, Double> own = new HashMap<>(shares);
    own.keySet().removeIf(stack -> !stack.get(0).endsWith("." + member));
    double part = own.values().stream().mapToDouble(Double::doubleValue).sum();
    own.replaceAll((stack, share) -> share / part);
    return new StackShares(own, (int) Math.round(part * samples), sampledShare);
  }

  /** The variance that sampling alone gives a method's share (binomial). */
  double samplingVariance(double share) {
    return samples == 0 ? 0 : share * Math.max(0, sampledShare - share) / samples;
  }
}
