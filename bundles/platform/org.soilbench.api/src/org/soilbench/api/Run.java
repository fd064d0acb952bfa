package org.soilbench.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a calculation says besides its results. Keys and arguments are those of {@link Phrase}.
 *
 * <p>A finding's message has the key {@code finding.<code>}. Where one code has several wordings, add a suffix after a
 * dot ({@code poor-fit.cone}): the code ends before it.
 */
@ProviderType
public interface Run {
    /** Raises a warning about the given places, which may be none. */
    void warn(String code, List<Place> where, Object... arguments);

    /** Raises a warning about one place. */
    default void warn(String code, Place where, Object... arguments) {
        warn(code, List.of(where), arguments);
    }

    /** Raises a finding that only informs. */
    void inform(String code, List<Place> where, Object... arguments);

    /** Raises a finding about one place that only informs. */
    default void inform(String code, Place where, Object... arguments) {
        inform(code, List.of(where), arguments);
    }

    /** Prints a result as this text instead of its rounded value. The result need not have a value: NP has none. */
    default void reportAs(Place result, String text) {
        reportAs(result, Phrase.literal(text));
    }

    /** Prints a result as these words, which have translations. */
    void reportAs(Place result, Phrase text);

    /** Prints the remark {@code note.<key>} beside a result, in place of any earlier one. */
    void note(Place result, String key, Object... arguments);

    /** Keeps links from taking a quantity from this record, for the reason {@code withheld.<key>}. */
    void withhold(String quantity, String key, Object... arguments);

    /** Adds a chart with the title {@code chart.<key>}. The first is the record's main chart. */
    Chart chart(String key, Object... arguments);

    /** Says how much is done, from 0 to 1. A cancelled calculation ends here, by an unchecked exception. */
    void progress(double fraction);
}
