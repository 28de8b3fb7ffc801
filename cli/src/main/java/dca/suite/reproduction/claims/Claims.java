package dca.suite.reproduction.claims;

import java.util.List;

/**
 * Every claim, in the order of the paper. A new claim is a method in a topic's class, and a line in
 * its list.
 */
public final class Claims {
  private Claims() {}

  /**
   * The claims on one topic.
   *
   * @param title the topic and its sections
   * @param claims in the paper's order
   */
  public record Section(String title, List<Claim> claims) {}

  /** Every claim, by topic. */
  public static final List<Section> SECTIONS =
      List.of(
          new Section("The model (Sections 2 to 3.2)", ModelClaims.all()),
          new Section("Bounds (Sections 3.3 to 3.6)", BoundClaims.all()),
          new Section("The locality method (Section 3.6)", LocalityClaims.all()),
          new Section("The heuristic (Section 4.2.1)", HeuristicClaims.all()),
          new Section("Its three policies (Section 4.2.1)", PolicyClaims.all()),
          new Section("Blocking (Section 4.2.2)", BlockingClaims.all()),
          new Section("Savings (Section 4.2.3)", SavingsClaims.all()));

  /** Every claim. */
  public static List<Claim> all() {
    return SECTIONS.stream().flatMap(section -> section.claims().stream()).toList();
  }

  /** The claims with the given ids, or every claim if {@code ids} is empty. */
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
