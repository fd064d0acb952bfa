package org.soilbench.project;

import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;

/**
 * What a user gave a record.
 *
 * @param header its own fields of {@code Engine.HEADER}; {@link Project#header} adds those of its sample
 * @param input typed values, and copies of the linked ones
 */
public record Content(Data header, Data input, List<Link> links) {
    public static final Content EMPTY = new Content(Data.EMPTY, Data.EMPTY, List.of());

    /** The link that fills a field or a cell, or the whole table that it is in. */
    public Optional<Link> linkAt(Place place) {
        return links.stream()
                .filter(link -> link.place().equals(place) || link.place().equals(Place.table(place.table())))
                .findFirst();
    }
}
