package org.soilbench.mechanics.ground;

/**
 * A depth in a layer. The pore pressure can jump at a boundary or a water level, so a point has a side.
 *
 * @param layer the layer's index
 * @param depth in m
 * @param above whether it is just above that depth, not just below
 */
public record GroundPoint(int layer, double depth, boolean above) {
    /** Whether it lies under a level. */
    public boolean isUnder(double level) {
        return above ? depth > level + Ground.SAME_DEPTH : depth >= level - Ground.SAME_DEPTH;
    }
}
