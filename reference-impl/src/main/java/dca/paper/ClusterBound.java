package dca.paper;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Certificate;
import java.util.Arrays;

/** L_r (Eq. 12): the cells of a cluster share no channel, so their demand adds up. */
public final class ClusterBound {
  private ClusterBound() {}

  /** The bound with its proof: weight 1 on the heaviest cluster, and a cap of 1. */
  public static Certificate of(Network network, Demand demand) {
    int[] cluster = network.geometry().heaviestCluster(demand.toArray());
    return Certificate.on(
        demand, cluster, Arrays.stream(cluster).mapToLong(cell -> 1).toArray(), 1);
  }
}
