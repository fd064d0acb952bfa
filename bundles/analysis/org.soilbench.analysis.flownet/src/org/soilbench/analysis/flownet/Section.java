package org.soilbench.analysis.flownet;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The cross-section: x runs downstream from the structure's upstream edge, and levels are elevations, both in m. */
record Section(Input input) {
    /** Positions or levels closer than this are one. */
    static final double SAME = 1e-6;

    /** How many leakage lengths from the structure the endless ground is cut off. */
    private static final double CUT_OFF = 6;

    double width() {
        return input.getBaseWidth() > SAME ? input.getBaseWidth() : 0;
    }

    /** Where the water enters: the upstream ground, or the water table in it. */
    double entry() {
        return Math.min(input.getUpstreamGround(), input.getUpstreamWaterLevel());
    }

    /** Where the water leaves: the downstream ground. */
    double exit() {
        return input.isSetDownstreamGround() ? input.getDownstreamGround() : input.getUpstreamGround();
    }

    double highestBase() {
        return Math.min(entry(), exit());
    }

    double base() {
        return input.isSetBaseLevel() ? input.getBaseLevel() : highestBase();
    }

    /** The highest soil that carries flow. */
    double top() {
        return Math.max(entry(), exit());
    }

    double bottom() {
        return input.getLayers().getLast().getBottomLevel();
    }

    double depth() {
        return top() - bottom();
    }

    double headDifference() {
        return input.getUpstreamWaterLevel() - input.getDownstreamWaterLevel();
    }

    /** The top of the soil that carries flow, at a position that is on no edge of the structure. */
    double surface(double x) {
        if (x < 0) {
            return entry();
        }
        return x < width() ? base() : exit();
    }

    /** The tip of the wall at a position; NaN where there is none. */
    double tip(double x) {
        return input.getWalls().stream()
                .filter(wall -> Math.abs(wall.getPosition() - x) <= SAME)
                .mapToDouble(Wall::getTipLevel)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** How far the downstream edge reaches below the downstream ground. */
    double embedment() {
        double embedment = exit() - (Double.isNaN(tip(width())) ? base() : tip(width()));
        return embedment > SAME ? embedment : 0;
    }

    /** The width of Terzaghi's prism. */
    double prismWidth() {
        return Math.min(embedment(), input.isSetExcavationWidth() ? input.getExcavationWidth() : embedment()) / 2;
    }

    /** The length of the path that hugs the structure. */
    double creepLength() {
        double walls = input.getWalls().stream()
                .mapToDouble(wall -> base() - wall.getTipLevel())
                .sum();
        return entry() - base() + width() + 2 * walls + exit() - base();
    }

    double upstreamEnd() {
        double along = sum(top(), bottom(), bed -> bed.getKx() / greatestK());
        double across = sum(top(), bottom(), bed -> greatestK() / kz(bed));
        return -Math.max(CUT_OFF * Math.sqrt(along * across), 2 * SAME);
    }

    double downstreamEnd() {
        return width() + (input.isSetExcavationWidth() ? input.getExcavationWidth() / 2 : -upstreamEnd());
    }

    /** The layer just below a level. */
    Bed under(double level) {
        return input.getLayers().stream()
                .filter(bed -> bed.getBottomLevel() < level)
                .findFirst()
                .orElse(input.getLayers().getLast());
    }

    List<Bed> flowing() {
        return input.getLayers().stream()
                .filter(bed -> bed.getBottomLevel() < top())
                .toList();
    }

    double greatestK() {
        return input.getLayers().stream()
                .mapToDouble(bed -> Math.max(bed.getKx(), kz(bed)))
                .max()
                .orElseThrow();
    }

    static double kz(Bed bed) {
        return bed.isSetKz() ? bed.getKz() : bed.getKx();
    }

    /** The sum of a property times the thickness, between two levels. */
    double sum(double upper, double lower, ToDoubleFunction<Bed> property) {
        List<Bed> beds = input.getLayers();
        return IntStream.range(0, beds.size())
                .mapToDouble(i -> {
                    double from =
                            i == 0 ? upper : Math.min(upper, beds.get(i - 1).getBottomLevel());
                    return Math.max(0, from - Math.max(lower, beds.get(i).getBottomLevel()))
                            * property.applyAsDouble(beds.get(i));
                })
                .sum();
    }
}
