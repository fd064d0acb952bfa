package org.soilbench.mechanics.ground;

/**
 * A load of size 1 on the surface of an elastic half-space (Boussinesq 1885). A point is given by its plan coordinates
 * and its depth z below the load, all in m.
 */
public sealed interface Footprint permits Footprint.Point, Footprint.Line, Footprint.Strip, Outline {
    /**
     * What the load does at a point.
     *
     * @param stress the vertical stress
     * @param solidAngle the pressure times the solid angle that the load fills, from which the sum of the three normal
     *     stresses is (1 + ν) / π times as much
     */
    record Influence(double stress, double solidAngle) {}

    /** The influence at a point; not finite on a point or line load itself. */
    Influence at(double x, double y, double z);

    /** A point load at (x0, y0). */
    record Point(double x0, double y0) implements Footprint {
        @Override
        public Influence at(double x, double y, double z) {
            double r = Math.hypot(Math.hypot(x - x0, y - y0), z);
            double cosine = z / r;
            return new Influence(3 * cosine * cosine * cosine / (2 * Math.PI * r * r), cosine / (r * r));
        }
    }

    /** A line load along y at x0. */
    record Line(double x0) implements Footprint {
        @Override
        public Influence at(double x, double y, double z) {
            double r = Math.hypot(x - x0, z);
            double cosine = z / r;
            return new Influence(2 * cosine * cosine * cosine / (Math.PI * r), 2 * cosine / r);
        }
    }

    /** A strip along y between two values of x. */
    record Strip(double left, double right) implements Footprint {
        @Override
        public Influence at(double x, double y, double z) {
            double toLeft = angle(x - left, z);
            double toRight = angle(x - right, z);
            double stress = (toLeft - toRight + (Math.sin(2 * toLeft) - Math.sin(2 * toRight)) / 2) / Math.PI;
            return new Influence(stress, 2 * (toLeft - toRight));
        }

        private static double angle(double offset, double z) {
            return Math.abs(offset) < Ground.SAME_DEPTH ? 0 : Math.atan2(offset, z);
        }
    }
}
