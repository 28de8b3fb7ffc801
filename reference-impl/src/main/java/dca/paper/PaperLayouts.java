package dca.paper;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Stand-ins for the paper's Figure 1, whose pictures our copy lacks. They are not the authors'.
 *
 * <p>The rule was fixed before any result was seen: 7×7 Bernoulli draws with p_v = 0.2 from {@code
 * java.util.Random(2004)}, keeping those with g_max from 2 to 5, as the paper's had.
 */
public final class PaperLayouts {
  /** The seed of the rule. */
  public static final long SEED = 2004;

  /** The height and width of the paper's grid. */
  public static final int SIDE = 7;

  /** p_v, the chance that a cell is variable. */
  public static final double VARIABLE_SHARE = 0.2;

  /** The steps of linear growth, t = 0 to 9. */
  public static final int STEPS = 10;

  private PaperLayouts() {}

  /** Every draw of the rule's generator, whether the rule keeps it or not. */
  public static Stream<Layout> draws() {
    Random random = new Random(SEED);
    return Stream.generate(() -> Layout.bernoulli(SIDE, SIDE, VARIABLE_SHARE, random));
  }

  /** Whether the rule keeps a draw. */
  public static boolean kept(Layout layout) {
    return layout.maxLocality().stream().anyMatch(size -> size >= 2 && size <= 5);
  }

  /** The first {@code count} layouts that the rule keeps. The first nine are our layouts a to i. */
  public static List<Layout> first(int count) {
    return draws().filter(PaperLayouts::kept).limit(count).toList();
  }
}
