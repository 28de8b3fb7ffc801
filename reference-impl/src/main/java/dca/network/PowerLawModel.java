package dca.network;

import dca.network.internal.Sites;
import java.util.List;

/**
 * Eq. 2 for transmitters anywhere: at a distance d, a site's signal is its power times
 * d<sup>−α</sup>, in every direction.
 *
 * <p>On a large network, the checker and the search rely on that law to sum far sites as groups. So
 * a subclass cannot change the gains. It may change the {@linkplain #budget budgets}, for example
 * to allow for noise.
 */
public class PowerLawModel implements RadioModel {
  final Sites sites;
  private final int size;
  private final double ownDistance;

  /** A cell for each site. Its own signal is measured {@code ownDistance} from its transmitter. */
  public PowerLawModel(List<Site> sites, double ownDistance) {
    Radio.requirePositive("the own distance", ownDistance);
    this.sites = new Sites(sites);
    this.size = sites.size();
    this.ownDistance = ownDistance;
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final double gain(int at, int from) {
    return sites.signal(from, at == from ? ownDistance : sites.distance(at, from));
  }
}
