package org.soilbench.workbench.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.charts.ChartView;
import org.soilbench.charts.Drawing;
import org.soilbench.charts.Window;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Figure.Handle;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitSystem;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Pictures;
import org.soilbench.workbench.kit.Words;

/** Shows a figure. The wheel zooms, dragging pans or moves a handle, and a double click shows the whole again. */
public final class ChartCanvas {
    private static final double PIXELS_A_POINT = 1.4;
    private static final double WHEEL_ZOOM = 1.25;
    private static final int LEAST_DRAG = 3;
    private static final int LEAST_SIZE = 80;
    private static final int VEIL = 170;
    private static final int READ_OUT_FIGURES = 4;

    /** Hears a handle being dragged. Values are in the unit of the handle's input. */
    public interface Dragging {
        void moved(Map<Place, Double> inputs);

        void dropped(Map<Place, Double> inputs);
    }

    private final Canvas canvas;
    private final UnitSystem units;
    private Optional<Figure> figure = Optional.empty();
    private Optional<Dragging> dragging = Optional.empty();
    private Optional<Grip> grip = Optional.empty();
    private @Nullable Window window;
    private @Nullable Drawing drawing;
    private @Nullable Image image;
    private boolean veiled;
    private String readOut = "";

    /** Where the mouse took hold, of a handle or of the chart, and how the chart was then. */
    private record Grip(
            Point start,
            Figure figure,
            Drawing drawing,
            List<Handle> handles,
            @Nullable Window window) {}

    public ChartCanvas(Composite parent, UnitSystem units) {
        this.units = units;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.setData(this);
        canvas.setBackground(Palette.PAPER);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> invalidate());
        canvas.addListener(SWT.Dispose, event -> discardImage());
        canvas.addListener(SWT.MouseDown, this::take);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseExit, event -> read(""));
        canvas.addListener(SWT.MouseDoubleClick, event -> fit());
        canvas.addListener(SWT.MouseWheel, this::zoom);
    }

    public Canvas control() {
        return canvas;
    }

    /** The zoom is kept where it is a new state of the same chart. */
    public void show(Figure shown) {
        if (figure.filter(old -> old.key().equals(shown.key()) && old.title().equals(shown.title()))
                .isEmpty()) {
            window = null;
        }
        if (figure.orElse(null) != shown) {
            figure = Optional.of(shown);
            invalidate();
        }
    }

    /** Shows the handles and lets them be dragged, or with no listener hides them. */
    public void onDragging(Optional<Dragging> listener) {
        if (listener.isPresent() != dragging.isPresent()) {
            invalidate();
        }
        dragging = listener;
    }

    /** Fades a chart that no longer shows the input. */
    public void veil(boolean faded) {
        veiled = faded;
        canvas.redraw();
    }

    /** Shows the whole figure. */
    public void fit() {
        look(null);
    }

    public Optional<Figure> figure() {
        return figure;
    }

    /** The pixel at which a pair of values is drawn. */
    public Point pixelOf(double x, double y) {
        Point2D place = drawing().orElseThrow().placeOf(x, y);
        return new Point(
                (int) Math.round(place.getX() * PIXELS_A_POINT), (int) Math.round(place.getY() * PIXELS_A_POINT));
    }

    /** What is in view, with its title and without handles. */
    public Optional<ChartView> view() {
        return figure.map(
                shown -> ChartView.of(shown, Words.language()).in(units).showing(window));
    }

    private Optional<Drawing> drawing() {
        Point size = canvas.getSize();
        if (drawing == null && Math.min(size.x, size.y) >= LEAST_SIZE) {
            drawing = view().map(ChartView::withoutTitle)
                    .map(view -> dragging.isPresent() ? view.withHandles() : view)
                    .map(view -> view.at(size.x / PIXELS_A_POINT, size.y / PIXELS_A_POINT))
                    .orElse(null);
        }
        return Optional.ofNullable(drawing);
    }

    private void look(@Nullable Window part) {
        window = part;
        invalidate();
    }

    private void invalidate() {
        drawing = null;
        discardImage();
        canvas.redraw();
    }

    private void discardImage() {
        Optional.ofNullable(image).ifPresent(Image::dispose);
        image = null;
    }

    private void paint(GC gc) {
        if (image == null) {
            image = drawing().map(this::picture).orElse(null);
        }
        Optional.ofNullable(image).ifPresent(picture -> gc.drawImage(picture, 0, 0));
        Point size = canvas.getSize();
        if (veiled) {
            gc.setAlpha(VEIL);
            gc.fillRectangle(0, 0, size.x, size.y);
        } else if (!readOut.isEmpty()) {
            Point extent = gc.stringExtent(readOut);
            gc.setBackground(Palette.SHADE);
            gc.setForeground(Palette.INK);
            gc.drawString(readOut, size.x - extent.x, 0);
        }
    }

    /** SWT asks for the picture at the screen's density, so it is drawn sharp and never stretched. */
    private Image picture(Drawing drawn) {
        ImageDataProvider atZoom = zoom -> Pictures.data(drawn.image(PIXELS_A_POINT * zoom / 100));
        return new Image(canvas.getDisplay(), atZoom);
    }

    private void take(Event mouse) {
        if (mouse.button == 1 && !veiled) {
            grip = drawing()
                    .map(drawn -> new Grip(
                            new Point(mouse.x, mouse.y), figure.orElseThrow(), drawn, handlesAt(mouse), window));
        }
    }

    private void move(Event mouse) {
        grip.filter(held -> hasMoved(held, mouse)).ifPresent(held -> drag(held, mouse));
        List<Handle> handles = grip.isPresent() ? grip.get().handles() : handlesAt(mouse);
        canvas.setCursor(handles.isEmpty() ? null : canvas.getDisplay().getSystemCursor(cursor(handles)));
        read(drawing()
                .filter(drawn -> drawn.frame().contains(points(mouse.x), points(mouse.y)))
                .map(drawn -> describe(drawn.valuesAt(points(mouse.x), points(mouse.y))))
                .orElse(""));
    }

    private static int cursor(List<Handle> handles) {
        return handles.size() > 1
                ? SWT.CURSOR_SIZEALL
                : handles.getFirst().sideways() ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS;
    }

    private void drag(Grip held, Event mouse) {
        if (!held.handles().isEmpty()) {
            // The axes hold still, or the handle would run from under the pointer.
            window = held.drawing().window();
            dragging.ifPresent(listener -> listener.moved(values(held, mouse)));
        } else {
            Rectangle2D frame = held.drawing().frame();
            frame.setRect(
                    frame.getX() + points(held.start().x - mouse.x),
                    frame.getY() + points(held.start().y - mouse.y),
                    frame.getWidth(),
                    frame.getHeight());
            look(held.drawing().windowOf(frame));
        }
    }

    private void release(Event mouse) {
        Optional<Grip> ended = grip.filter(held -> !held.handles().isEmpty());
        grip = Optional.empty();
        ended.filter(held -> hasMoved(held, mouse)).ifPresent(held -> {
            look(held.window());
            dragging.ifPresent(listener -> listener.dropped(values(held, mouse)));
        });
    }

    /** A click is no drag, but a drag that comes back to its start still is one. */
    private boolean hasMoved(Grip held, Event mouse) {
        return window != held.window() || Math.hypot(mouse.x - held.start().x, mouse.y - held.start().y) >= LEAST_DRAG;
    }

    private void zoom(Event wheel) {
        if (grip.isEmpty() && wheel.count != 0) {
            double factor = wheel.count > 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM;
            drawing().ifPresent(drawn -> look(drawn.zoomed(points(wheel.x), points(wheel.y), factor)));
        }
    }

    /** A point that moves both ways is two handles in one place. */
    private List<Handle> handlesAt(Event mouse) {
        return drawing()
                .filter(any -> dragging.isPresent() && !veiled)
                .flatMap(drawn -> drawn.handleAt(points(mouse.x), points(mouse.y)))
                .map(nearest -> Stream.concat(
                                Stream.of(nearest),
                                figure.orElseThrow().handles().stream()
                                        .filter(other -> other.sideways() != nearest.sideways()
                                                && other.x() == nearest.x()
                                                && other.y() == nearest.y())
                                        .limit(1))
                        .toList())
                .orElse(List.of());
    }

    /** To no more figures than a pixel can mean. */
    private static Map<Place, Double> values(Grip held, Event mouse) {
        Rectangle2D frame = held.drawing().frame();
        Point2D values = held.drawing()
                .valuesAt(
                        Math.clamp(points(mouse.x), frame.getMinX(), frame.getMaxX()),
                        Math.clamp(points(mouse.y), frame.getMinY(), frame.getMaxY()));
        Map<Place, Double> inputs = new HashMap<>();
        for (Handle handle : held.handles()) {
            double value = handle.sideways() ? values.getX() : values.getY();
            inputs.put(
                    handle.input(), Rounding.atFigures(value, READ_OUT_FIGURES).doubleValue());
            held.figure().otherEnd(handle).ifPresent(end -> inputs.put(end.input(), end.value()));
        }
        return inputs;
    }

    private void read(String values) {
        if (!values.equals(readOut)) {
            readOut = values;
            canvas.redraw();
        }
    }

    private String describe(Point2D values) {
        Figure shown = figure.orElseThrow();
        return " " + amount(shown.x(), values.getX()) + ",  " + amount(shown.y(), values.getY()) + " ";
    }

    private String amount(Figure.Scale axis, double value) {
        Unit declared = Unit.of(axis.unit());
        Unit shown = units.display(declared);
        double converted = declared.convert(value, shown);
        return Double.isFinite(converted)
                ? (Rounding.figuresText(converted, READ_OUT_FIGURES) + " " + shown.pretty()).strip()
                : "";
    }

    private static double points(int pixels) {
        return pixels / PIXELS_A_POINT;
    }
}
