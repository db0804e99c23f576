package org.faciloc.cli.read.table.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the other tables and the options mean for a table of places.
 *
 * @param distances the distances that will be joined to these places, if any
 * @param staged whether scenarios or periods bring their own demands
 * @param periodic whether there are periods, in each of which a yearly cost is paid
 * @param siteTypes the value of {@code --site-types}
 */
public record PlaceContext(
    @Nullable DistanceTable distances, boolean staged, boolean periodic, List<String> siteTypes) {}
