package org.soilbench.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Shape;
import org.soilbench.engine.text.Text;

/** Chooses a pen for each mark of a figure, so that no two things differ by colour alone. */
final class Pens {
    /** After Okabe and Ito, whose colours people with any common colour blindness can tell apart; darkened for print. */
    private static final int[] COLOURS = {0x0065A4, 0xC8500A, 0x008561, 0xA8478A, 0x222222, 0xB58200, 0x3D9BD1};

    /** Each differs from the next in lightness too. */
    private static final int[] TINTS = {0xE3EEF6, 0xE6CDB2, 0xEEF4E6, 0xD3C6D6, 0xF7F1DC, 0xC4D3DC};

    private static final Color DARK = new Color(0x222222);
    private static final Color CONSTRUCTION = new Color(0xB5400A);
    private static final Color REFERENCE = new Color(0x777777);

    /** With more measured marks than this, each is drawn lightly. */
    private static final int CROWD = 60;

    private final Map<String, List<Text>> namesOfAKind = new HashMap<>();
    private final Set<Integer> setsWithPoints = new HashSet<>();
    private final Set<Integer> measuredLines = new HashSet<>();
    private final boolean dashesAreTaken;
    private final boolean crowded;

    Pens(List<Mark> marks) {
        for (Mark mark : marks) {
            List<Text> names = namesOfAKind.computeIfAbsent(kind(mark), kind -> new ArrayList<>());
            if (mark.set() < 0 && !mark.name().isEmpty() && !names.contains(mark.name())) {
                names.add(mark.name());
            }
        }
        for (Mark mark : marks) {
            if (mark.role() == Role.MEASURED && mark.shape() == Shape.POINTS) {
                setsWithPoints.add(variant(mark));
            } else if (mark.role() == Role.MEASURED && mark.shape() == Shape.LINE) {
                measuredLines.add(variant(mark));
            }
        }
        dashesAreTaken = marks.stream().anyMatch(this::needsDashes);
        crowded = marks.stream()
                        .filter(mark -> mark.role() == Role.MEASURED && mark.set() < 0)
                        .count()
                > CROWD;
    }

    /**
     * The pen of a mark.
     *
     * @param visible how many of its points are in view
     */
    Pen of(Mark mark, int visible) {
        return switch (mark.shape()) {
            case POINTS -> points(mark, visible);
            case AREA -> area(mark);
            case LINE -> line(mark);
            case VERTICAL, HORIZONTAL -> level(mark);
        };
    }

    private Pen points(Mark mark, int visible) {
        Color colour = colour(mark);
        if (mark.role() == Role.CONSTRUCTION) {
            int shape = mark.set() < 0 ? 3 + variant(mark) : mark.set();
            return new Pen(
                    mark.set() < 0 ? colour : DARK,
                    mark.secondary() ? Color.WHITE : new Color(0xFFD54A),
                    Pen.HAIRLINE,
                    Pen.marker(shape, 3.2));
        }
        double radius = visible > 400 ? 0.6 : visible > 80 || crowded ? 1.3 : 2.2;
        int shape = variant(mark) + (mark.set() < 0 && mark.role() != Role.MEASURED ? 5 : 0);
        return new Pen(colour, mark.secondary() ? Color.WHITE : colour, Pen.HAIRLINE, Pen.marker(shape, radius));
    }

    private Pen area(Mark mark) {
        if (mark.role() == Role.STRUCTURE) {
            return new Pen(DARK, new Color(mark.secondary() ? 0xBBBBBB : 0x666666), Pen.HAIRLINE, null);
        }
        boolean grey = mark.role() == Role.REFERENCE && mark.set() < 0 && variant(mark) == 0;
        Color fill = new Color(grey ? 0xEBEBEB : TINTS[variant(mark) % TINTS.length]);
        return new Pen(new Color(0x999999), fill, Pen.stroke(0.4, mark.secondary() ? 1 : 0), null);
    }

    private Pen level(Mark mark) {
        double width = mark.role() == Role.STRUCTURE ? 1.8 : 0.7;
        boolean dashed = mark.secondary() || mark.role() == Role.CONSTRUCTION || mark.role() == Role.REFERENCE;
        Color colour = mark.set() < 0 ? roleColour(mark.role(), 0) : colour(mark);
        return new Pen(colour, colour, Pen.stroke(width, dashed ? 1 : 0), null);
    }

    private Pen line(Mark mark) {
        Color colour = colour(mark);
        int variant = variant(mark);
        return switch (mark.role()) {
            case STRUCTURE -> new Pen(colour, colour, Pen.stroke(2, mark.secondary() ? 1 : 0), null);
            case REFERENCE ->
                new Pen(colour, colour, Pen.stroke(0.7, mark.secondary() ? 1 + 2 * variant : 2 * variant), null);
            case CONSTRUCTION -> new Pen(colour, colour, Pen.stroke(0.7, mark.secondary() ? 3 : 1 + variant), null);
            case FITTED -> new Pen(colour, colour, Pen.stroke(1, fittedDashes(mark)), null);
            case MEASURED -> measuredLine(mark);
        };
    }

    private int fittedDashes(Mark mark) {
        if (mark.set() < 0) {
            return variant(mark) * 2 + (mark.secondary() ? 1 : 0);
        }
        if (needsDashes(mark)) {
            return mark.secondary() ? 3 : 1;
        }
        return setsWithPoints.contains(mark.set()) || dashesAreTaken ? 0 : mark.set();
    }

    /** Sets differ by their dashes; where dashes mean something else, they wear their markers instead. */
    private Pen measuredLine(Mark mark) {
        Color colour = colour(mark);
        int variant = variant(mark);
        if (crowded) {
            return new Pen(colour, colour, Pen.stroke(0.35, mark.secondary() ? 1 : 0), null);
        }
        boolean marked = setsWithPoints.contains(variant);
        int dashes = mark.secondary() ? 1 : dashesAreTaken || marked ? 0 : variant;
        boolean wearsMarkers = dashesAreTaken && !marked && measuredLines.size() > 1;
        return new Pen(
                colour,
                mark.secondary() ? Color.WHITE : colour,
                Pen.stroke(1.1, dashes),
                wearsMarkers ? Pen.marker(variant, 1.8) : null);
    }

    private boolean needsDashes(Mark mark) {
        if (mark.shape() != Shape.LINE) {
            return false;
        }
        if (mark.role() == Role.FITTED) {
            return mark.set() >= 0 && (mark.secondary() || measuredLines.contains(mark.set()));
        }
        return mark.role() == Role.MEASURED && mark.secondary();
    }

    private Color colour(Mark mark) {
        if (mark.set() >= 0 && mark.role() != Role.STRUCTURE) {
            return new Color(COLOURS[mark.set() % COLOURS.length]);
        }
        return roleColour(mark.role(), variant(mark));
    }

    private static Color roleColour(Role role, int variant) {
        return switch (role) {
            case MEASURED -> new Color(COLOURS[variant % COLOURS.length]);
            case FITTED, STRUCTURE -> DARK;
            case CONSTRUCTION -> CONSTRUCTION;
            case REFERENCE -> REFERENCE;
        };
    }

    /** Its set; or, with none, its place among the marks that would otherwise look the same under other names. */
    private int variant(Mark mark) {
        return mark.set() >= 0
                ? mark.set()
                : Math.max(0, namesOfAKind.getOrDefault(kind(mark), List.of()).indexOf(mark.name()));
    }

    private static String kind(Mark mark) {
        return mark.shape() + " " + mark.role() + " " + mark.secondary();
    }
}
