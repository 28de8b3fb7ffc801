package dca.suite.claims;

import java.util.List;
import java.util.stream.Stream;

/**
 * Every claim, in the order of the paper. A new claim is a method in a topic's class, and a line in
 * its list.
 */
public final class Claims {
  private Claims() {}

  /** All of them. */
  public static List<Claim> all() {
    return Stream.of(
            ModelClaims.all(),
            BoundClaims.all(),
            LocalityClaims.all(),
            HeuristicClaims.all(),
            BlockingClaims.all())
        .flatMap(List::stream)
        .toList();
  }

  /** Those with the given ids; all if none is given. */
  public static List<Claim> select(List<String> ids) {
    List<String> known = all().stream().map(Claim::id).toList();
    for (String id : ids) {
      if (!known.contains(id)) {
        throw new IllegalArgumentException(
            "there is no claim '" + id + "'; the ids are " + String.join(", ", known));
      }
    }
    return all().stream().filter(claim -> ids.isEmpty() || ids.contains(claim.id())).toList();
  }
}
