package dca.io.internal.format;

import dca.demand.Instance;
import dca.io.Inspection.Format;
import dca.network.Radio;
import org.jspecify.annotations.Nullable;

/**
 * What a format's reader returns, before {@link Plausibility} has tested it.
 *
 * @param radio the propagation model; null where the file gives the gains or the conflicts
 * @param survey where the sites stand; null unless they came from a site table
 */
record InstanceFile(
    Format format, Instance instance, @Nullable Radio radio, @Nullable Survey survey) {}
