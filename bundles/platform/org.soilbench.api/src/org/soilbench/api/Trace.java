package org.soilbench.api;

import org.osgi.annotation.versioning.ProviderType;

/** Markers, a line or an area on a {@link Chart}. It is drawn as a measurement until told otherwise. */
@ProviderType
public interface Trace {
    /** Names it in the legend. Without a name it has no entry. */
    Trace named(Phrase name);

    /** Names it in the legend by a key. */
    default Trace named(String key, Object... arguments) {
        return named(Phrase.of(key, arguments));
    }

    /** Gives it the colour, marker and dashes of a set, counted from 0, such as everything about one specimen. */
    Trace set(int index);

    /** Draws it as fitted or simulated. */
    Trace fitted();

    /** Draws it as part of a construction, or as the point that one arrives at. */
    Trace construction();

    /** Draws it quietly, as the same in every record: a limit or a boundary. It does not widen the axes. */
    Trace reference();

    /** Draws it heavy and dark, as a wall or a footing. */
    Trace structure();

    /** Draws markers hollow and a line dashed: an excluded reading, or the total stress beside the effective. */
    Trace secondary();
}
