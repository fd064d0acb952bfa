package org.soilbench.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.soilbench.engine.outcome.Figure.Spacing;

/** Passing over whole runs of points must lose nothing that placing each of them would show. */
class RunsTest {
    private static final int POINTS = 60_001;
    private static final Rectangle2D AREA = new Rectangle2D.Double(40, 10, 100, 80);

    @Property(tries = 40, seed = "1")
    void keepsEachMarkerThatFallsOnBlankPaper(@ForAll long seed, @ForAll Spacing spacing, @ForAll boolean zoomed) {
        double[] x = ramp();
        double[] y = noisy(seed);
        Frame frame = frame(spacing, zoomed);
        var ink = new Ink(AREA, 1.5);
        List<Point2D> expected = new ArrayList<>();
        for (int i = 0; i < POINTS; i++) {
            if (frame.holds(frame.x(x[i]), frame.y(y[i])) && ink.mark(frame.x(x[i]), frame.y(y[i]))) {
                expected.add(new Point2D.Double(frame.x(x[i]), frame.y(y[i])));
            }
        }

        assertThat(places(Thinning.points(x, y, frame))).isNotEmpty().isEqualTo(expected);
    }

    @Property(tries = 60, seed = "1")
    void keepsALoneSpikeOfALine(
            @ForAll @IntRange(min = 25_000, max = 35_000) int row,
            @ForAll Spacing spacing,
            @ForAll boolean zoomed,
            @ForAll boolean upwards) {
        double[] x = ramp();
        double[] y = noisy(row);
        y[row - 1] = 5;
        y[row] = upwards ? 9 : 1.5;
        Frame frame = frame(spacing, zoomed);

        assertThat(places(Thinning.line(x, y, frame))).contains(new Point2D.Double(frame.x(x[row]), frame.y(y[row])));
    }

    private static double[] ramp() {
        return IntStream.range(0, POINTS).mapToDouble(i -> 10.0 * i / POINTS).toArray();
    }

    /** About 5, with a few gaps. */
    private static double[] noisy(long seed) {
        var random = new Random(seed);
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> random.nextInt(2000) == 0 ? Double.NaN : 5 + 0.1 * random.nextGaussian())
                .toArray();
    }

    private static Frame frame(Spacing spacing, boolean zoomed) {
        var across = new Ruler(spacing, false, 1, 0, 0, 1);
        var up = new Ruler(spacing, zoomed, 1, 0, 0, 1);
        return new Frame(
                AREA,
                across.between(across.position(zoomed ? 4 : 0.1), across.position(zoomed ? 6 : 10)),
                up.between(up.position(1), up.position(10)));
    }

    private static List<Point2D> places(Polyline line) {
        return IntStream.range(0, line.size())
                .<Point2D>mapToObj(i -> new Point2D.Double(line.x(i), line.y(i)))
                .toList();
    }
}
