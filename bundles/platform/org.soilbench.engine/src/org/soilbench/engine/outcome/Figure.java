package org.soilbench.engine.outcome;

import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.text.Text;

/** A finished {@link org.soilbench.api.Chart}, whose methods say what each part means. */
public record Figure(
        String key,
        Text title,
        Scale x,
        Scale y,
        List<Mark> marks,
        List<Caption> captions,
        List<Band> bands,
        List<Handle> handles,
        boolean equalScale,
        boolean detail,
        boolean combined) {

    /**
     * The other end of a range, where a handle sets an input named {@code …From} or {@code …To}. An end that is left
     * empty is open, so whoever moves one end must also set the other to where it is.
     */
    public Optional<Handle> otherEnd(Handle end) {
        Place place = end.input();
        String other = place.name().endsWith("From")
                ? place.name().replaceFirst("From$", "To")
                : place.name().replaceFirst("To$", "From");
        return handles.stream()
                .filter(handle ->
                        !handle.input().equals(place) && handle.input().name().equals(other))
                .filter(handle -> handle.input().table().equals(place.table())
                        && handle.input().row() == place.row())
                .findFirst();
    }

    /** How an axis spaces its values. */
    public enum Spacing {
        LINEAR,
        LOG,
        SQUARE_ROOT
    }

    /** What a mark is. A vertical has one x and no y; a horizontal, one y and no x. */
    public enum Shape {
        POINTS,
        LINE,
        AREA,
        VERTICAL,
        HORIZONTAL
    }

    /** What a mark stands for, which decides how it is drawn. */
    public enum Role {
        MEASURED,
        FITTED,
        CONSTRUCTION,
        REFERENCE,
        STRUCTURE
    }

    /** An axis. An end that is NaN follows the data and the values to include. */
    public record Scale(
            Text label,
            String unit,
            Spacing spacing,
            boolean reversed,
            double from,
            double to,
            List<Double> including) {}

    /**
     * Markers, a line or an area. NaN is a gap.
     *
     * @param name empty for no entry in the legend
     * @param set which colour, marker and dashes it has; -1 where it is in no set
     */
    public record Mark(Shape shape, Role role, Text name, int set, boolean secondary, Column x, Column y) {}

    /** A text on a point, or as a callout beside it. */
    public record Caption(double x, double y, Text text, boolean callout) {}

    /** A named stretch of the horizontal axis. */
    public record Band(double from, double to, Text name) {}

    /** A point that is dragged sideways, or else up and down, to set an input. */
    public record Handle(Place input, double x, double y, boolean sideways) {
        /** The value of its input that it stands at. */
        public double value() {
            return sideways ? x : y;
        }
    }
}
