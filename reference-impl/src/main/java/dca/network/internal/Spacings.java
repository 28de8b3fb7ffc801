package dca.network.internal;

import dca.network.Point;
import dca.network.Site;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The distances from places to their nearest neighbours, in O(n log n). */
public final class Spacings {
  private final Sites sites;
  private final BoxTree tree;

  private Spacings(List<Point> places) {
    sites = new Sites(places.stream().map(place -> new Site(place, 1, 1)).toList());
    tree = new BoxTree(sites, IntStream.range(0, places.size()).toArray());
  }

  /** The median, over different places, of the distance to the nearest other; 1 for one place. */
  public static double median(List<Point> distinct) {
    return StatUtils.percentile(meanToNearest(distinct, 1), 50);
  }

  /**
   * For each of some different places, the mean distance to the {@code count} nearest others, or to
   * all if there are fewer. A place that is alone gets 1.
   */
  public static double[] meanToNearest(List<Point> distinct, int count) {
    if (distinct.size() < 2) {
      return new double[] {1};
    }
    Spacings spacings = new Spacings(distinct);
    double[] means = new double[distinct.size()];
    // In the tree's order, one search finds in the cache what the last has read.
    Arrays.stream(spacings.tree.cells())
        .parallel()
        .forEach(
            place -> {
              double[] nearest = new double[Math.min(count, distinct.size() - 1)];
              Arrays.fill(nearest, Double.POSITIVE_INFINITY);
              Point at = distinct.get(place);
              spacings.search(0, place, new double[] {at.x(), at.y(), at.z()}, nearest);
              means[place] = StatUtils.sum(nearest) / nearest.length;
            });
    return means;
  }

  /** Enters the places of a box into {@code nearest}, which stays in rising order. */
  private void search(int box, int place, double[] point, double[] nearest) {
    int last = nearest.length - 1;
    if (tree.isLeaf(box)) {
      for (int k = tree.from(box); k < tree.to(box); k++) {
        double distance = sites.distance(place, tree.cells()[k]);
        if (tree.cells()[k] != place && distance < nearest[last]) {
          nearest[last] = distance;
          Arrays.sort(nearest);
        }
      }
      return;
    }
    double first = Math.sqrt(tree.gapSquared(tree.firstHalf(box), point));
    double second = Math.sqrt(tree.gapSquared(tree.secondHalf(box), point));
    if (Math.min(first, second) <= nearest[last]) {
      search(first <= second ? tree.firstHalf(box) : tree.secondHalf(box), place, point, nearest);
    }
    if (Math.max(first, second) <= nearest[last]) {
      search(first <= second ? tree.secondHalf(box) : tree.firstHalf(box), place, point, nearest);
    }
  }
}
