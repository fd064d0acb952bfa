package org.soilbench.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A chart, as data. Pass whole series: they are thinned when drawn. A NaN is a gap in a line, so one line may hold
 * many contours, and a value that a log axis cannot show is a gap too. A chart with nothing to draw is left out.
 */
@ProviderType
public interface Chart {
    /** Names the horizontal axis by a label's key, which is usually a field's name, and gives its unit. */
    Axis x(String label, String unit);

    /** Names the vertical axis. */
    Axis y(String label, String unit);

    /** Adds markers. */
    Trace points(double[] x, double[] y);

    /** Adds one marker. */
    default Trace point(double x, double y) {
        return points(new double[] {x}, new double[] {y});
    }

    /** Adds a line through the points, in their order. */
    Trace line(double[] x, double[] y);

    /** Adds a straight line between two points. */
    default Trace segment(double x1, double y1, double x2, double y2) {
        return line(new double[] {x1, x2}, new double[] {y1, y2});
    }

    /** Adds a shaded polygon behind the lines. */
    Trace area(double[] x, double[] y);

    /** Adds a line across the whole height, whose name is written along it. */
    Trace vertical(double x);

    /** Adds a line across the whole width, whose name is written along it. */
    Trace horizontal(double y);

    /** Writes a text centred on a point. */
    void text(double x, double y, Phrase text);

    /** Writes a text beside a point, on a side where it collides with no other. */
    void callout(double x, double y, Phrase text);

    /** Names the stretch of the horizontal axis between two values, in a band along the top. */
    void band(double from, double to, Phrase name);

    /** Adds a handle that is dragged sideways and writes its x, converted to the input's unit, into that input. */
    void xHandle(Place input, double x, double y);

    /** Adds a handle that is dragged up and down and writes its y into that input. */
    void yHandle(Place input, double x, double y);

    /** Gives both axes one scale, so that circles are round and geometry is true. */
    Chart equalScale();

    /** Marks a chart that supports a result without being needed on a certificate, such as one of many increments. */
    Chart detail();

    /** Marks a chart that a project's report also draws once for all the records that have one with this key. */
    Chart combined();
}
