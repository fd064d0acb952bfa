package org.soilbench.charts;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.soilbench.engine.outcome.Figure.Handle;

/**
 * A chart laid out at one size. Places on it are in points from its top left corner, and values are in the figure's own
 * units, whatever units it shows.
 */
public final class Drawing {
    private static final double GRIP = 7;

    private final ChartView view;
    private final double width;
    private final double height;
    private final Layout layout;
    private final Frame frame;
    private final List<Plotted> marks;
    private final Labels labels;

    Drawing(ChartView view, double width, double height) {
        this.view = view;
        this.width = Math.max(1, width);
        this.height = Math.max(1, height);
        layout = new Layout(view, this.width, this.height);
        frame = layout.frame();
        marks = view.figure().marks().stream()
                .map(mark -> Plotted.of(mark, layout.pens(), frame))
                .toList();
        labels = new Labels(frame, marks, view.figure().captions(), view.language());
    }

    /** The rectangle that holds the data. */
    public Rectangle2D frame() {
        return (Rectangle2D) frame.area().clone();
    }

    /** Where a pair of values is drawn; NaN for one that its axis cannot show. */
    public Point2D placeOf(double x, double y) {
        return new Point2D.Double(frame.x(x), frame.y(y));
    }

    /** The values at a place. */
    public Point2D valuesAt(double x, double y) {
        return new Point2D.Double(
                frame.across().value(frame.fractionX(x)), frame.up().value(frame.fractionY(y)));
    }

    /** What is in view. Showing it again holds the axes still while a handle is dragged. */
    public Window window() {
        return windowOf(frame.area());
    }

    /** What a rectangle of this drawing covers: a dragged box to zoom in on, or the frame moved to pan. */
    public Window windowOf(Rectangle2D box) {
        Point2D one = valuesAt(box.getX(), box.getY());
        Point2D other = valuesAt(box.getMaxX(), box.getMaxY());
        return new Window(
                Math.min(one.getX(), other.getX()),
                Math.max(one.getX(), other.getX()),
                Math.min(one.getY(), other.getY()),
                Math.max(one.getY(), other.getY()));
    }

    /** The window that magnifies by a factor, and keeps one place where it is. */
    public Window zoomed(double x, double y, double factor) {
        Rectangle2D area = frame.area();
        return windowOf(new Rectangle2D.Double(
                x + (area.getX() - x) / factor,
                y + (area.getY() - y) / factor,
                area.getWidth() / factor,
                area.getHeight() / factor));
    }

    /** The handle that a pointer at this place would take hold of. */
    public Optional<Handle> handleAt(double x, double y) {
        return visibleHandles().stream()
                .filter(handle -> placeOf(handle.x(), handle.y()).distance(x, y) <= GRIP)
                .min(Comparator.comparingDouble(
                        handle -> placeOf(handle.x(), handle.y()).distance(x, y)));
    }

    /** Draws it at the origin, over whatever is there. */
    public void paint(Graphics2D target) {
        var g = (Graphics2D) target.create();
        try {
            g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            layout.draw(g, marks);
            labels.draw(g);
            for (Handle handle : view.handles() ? visibleHandles() : List.<Handle>of()) {
                Grips.draw(g, placeOf(handle.x(), handle.y()), handle.sideways());
            }
        } finally {
            g.dispose();
        }
    }

    /** Its picture on white, as {@code TYPE_INT_RGB}. */
    public BufferedImage image(double pixelsPerPoint) {
        var image = new BufferedImage(
                (int) Math.max(1, Math.round(width * pixelsPerPoint)),
                (int) Math.max(1, Math.round(height * pixelsPerPoint)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setPaint(Color.WHITE);
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.scale(pixelsPerPoint, pixelsPerPoint);
        paint(g);
        g.dispose();
        return image;
    }

    public void writePng(OutputStream out, double pixelsPerPoint) throws IOException {
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image(pixelsPerPoint), "png", stream);
        }
    }

    /** Writes it as SVG, with its texts as outlines, so that it needs no font. */
    public void writeSvg(OutputStream out) throws IOException {
        Svg.write(this, out);
    }

    List<Plotted> marks() {
        return marks;
    }

    Labels labels() {
        return labels;
    }

    private List<Handle> visibleHandles() {
        return view.figure().handles().stream()
                .filter(handle -> frame.holds(frame.x(handle.x()), frame.y(handle.y())))
                .toList();
    }

    /** Apart, so that Batik is loaded only for SVG. */
    private static final class Svg {
        static void write(Drawing drawing, OutputStream out) throws IOException {
            var document = GenericDOMImplementation.getDOMImplementation()
                    .createDocument("http://www.w3.org/2000/svg", "svg", null);
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(3);
            var svg = new SVGGraphics2D(context, true);
            var size = new Dimension((int) Math.ceil(drawing.width), (int) Math.ceil(drawing.height));
            svg.setSVGCanvasSize(size);
            drawing.paint(svg);
            var root = svg.getRoot();
            root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
            var writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            svg.stream(root, writer, false, false);
            writer.flush();
        }
    }
}
