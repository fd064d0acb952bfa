package org.soilbench.mechanics.ground;

import org.soilbench.api.Threshold;

/**
 * A load that has been checked and made net. It acts as if the surface were at its founding depth.
 *
 * @param row its row of the table
 * @param footprint its shape in plan
 * @param size the net pressure of an area in kPa, a point's force in kN, or a line's load in kN/m
 */
public record PlacedLoad(Load row, Footprint footprint, double size) {
    /** Whether it has a pressure, unlike a point or a line. */
    public boolean isArea() {
        return row.getShape() != LoadShape.POINT && row.getShape() != LoadShape.LINE;
    }

    /** How far a depth is below the load; negative above it. */
    public double below(double depth) {
        double z = depth - row.getFoundingDepth();
        return Math.abs(z) < Ground.SAME_DEPTH ? 0 : z;
    }

    /** The lesser of the width and the length. */
    public double smallerSide() {
        return Math.min(row.getWidth(), length(row));
    }

    /** A rectangle is square unless it has a length. */
    static double length(Load row) {
        return row.getShape() == LoadShape.RECTANGLE && row.isSetLength() ? row.getLength() : row.getWidth();
    }

    /** By how much the width must grow for the outline to reach a point in plan; not positive inside it. */
    double growthToReach(double x, double y) {
        double across = 2 * Math.abs(x - row.getX());
        double along = 2 * Math.abs(y - row.getY());
        return switch (row.getShape()) {
            case CIRCLE -> Math.hypot(across, along) - row.getWidth();
            case RECTANGLE -> Math.max(across - row.getWidth(), along - length(row));
            default -> across - row.getWidth();
        };
    }

    boolean covers(double x, double y, double growth) {
        return Threshold.atMost(row.getWidth() + growthToReach(x, y), row.getWidth() + growth);
    }

    /** The pressure of the same force on the outline grown by so much. */
    double spreadOver(double growth) {
        double across = row.getWidth() / (row.getWidth() + growth);
        double along = row.getShape() == LoadShape.STRIP ? 1 : length(row) / (length(row) + growth);
        return size * across * along;
    }

    /** Whether a point is on a point or line load, where the stress is infinite. */
    boolean isSingularAt(double x, double y, double depth) {
        boolean along = row.getShape() == LoadShape.LINE || Math.abs(y - row.getY()) < Ground.SAME_DEPTH;
        return !isArea() && below(depth) == 0 && along && Math.abs(x - row.getX()) < Ground.SAME_DEPTH;
    }
}
