package dca.io.internal.format;

import dca.io.Inspection;
import dca.network.Radio;
import dca.network.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site table says of its sites, beyond the network made from them.
 *
 * @param positions where they stand; for links, the transmitters and then the receivers
 * @param masts how they share masts
 * @param spacing the cell spacing that was used, in the positions' unit
 * @param sites the sites as the network has them
 * @param barePower the heading of a power column that states no unit, if one was read as linear
 */
record Survey(
    Positions positions,
    Masts masts,
    double spacing,
    List<Site> sites,
    @Nullable String barePower) {
  Inspection.Sites summary(Radio radio) {
    return new Inspection.Sites(
        masts.count(),
        spacing,
        positions.extent(),
        positions.unit(),
        positions.metresPerUnit(),
        positions.degrees().stream().limit(sites.size()).toList(),
        sites.stream()
            .allMatch(
                site ->
                    site.power() == sites.get(0).power()
                        && site.pathLossExponent() == radio.pathLossExponent()));
  }
}
