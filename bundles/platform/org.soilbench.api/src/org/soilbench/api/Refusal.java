package org.soilbench.api;

import java.util.List;

/**
 * The input is impossible or incomplete, so there are no results. The user reads the rows and labels of the places and
 * then the cause: {@code b.csv, row 9, dry mass: 45.1 g is above the wet mass}.
 */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Place> where;
    private final transient Phrase reason;

    private Refusal(List<Place> where, Phrase reason) {
        super(reason.key() + " at " + where, null, false, false);
        this.where = List.copyOf(where);
        this.reason = reason;
    }

    /** A refusal of one place, for the cause {@code refusal.<key>}. */
    public static Refusal of(String key, Place where, Object... arguments) {
        return of(key, List.of(where), arguments);
    }

    /** A refusal of places that are wrong together, for the cause {@code refusal.<key>}. */
    public static Refusal of(String key, List<Place> where, Object... arguments) {
        return new Refusal(where, Phrase.of("refusal." + key, arguments));
    }

    /** Gives a number that this input needs, or refuses its place where it is NaN. */
    public static double require(double value, Place where) throws Refusal {
        if (Double.isNaN(value)) {
            throw of("required", where);
        }
        return value;
    }

    /** The places that are refused. */
    public List<Place> where() {
        return where;
    }

    /** The cause. */
    public Phrase reason() {
        return reason;
    }
}
