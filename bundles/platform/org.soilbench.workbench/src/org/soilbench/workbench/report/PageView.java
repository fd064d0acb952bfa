package org.soilbench.workbench.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.soilbench.engine.text.Failure;
import org.soilbench.report.Preview;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Pictures;
import org.soilbench.workbench.kit.Words;

/** The pages of a PDF, one under another. Only those in view are drawn, and never on the UI thread. */
public final class PageView {
    private static final Words WORDS = Words.of(PageView.class);
    private static final int GAP = 14;
    private static final int LINE = 48;
    private static final double[] ZOOMS = {50, 72, 96, 120, 150, 200};
    private static final Color DESK = new Color(206, 212, 219);

    private final Canvas canvas;
    private final Display display;
    private final Map<Integer, Image> images = new HashMap<>();
    private Optional<Preview> document = Optional.empty();
    private Runnable onScroll = () -> {};
    private String message = "";
    private int zoom = 2;
    private int pages;
    private int screenZoom = 100;
    private Point page = new Point(794, 1123);
    private boolean drawing;

    public PageView(Composite parent) {
        canvas = new Canvas(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
        display = canvas.getDisplay();
        canvas.setBackground(DESK);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> fitBars());
        canvas.addListener(SWT.KeyDown, this::pressed);
        canvas.addListener(SWT.MouseDown, event -> canvas.forceFocus());
        canvas.addListener(SWT.Traverse, event -> event.doit = event.character != 0 || event.stateMask != 0);
        canvas.getVerticalBar().addListener(SWT.Selection, event -> scrolled());
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addDisposeListener(event -> forget());
    }

    public Control control() {
        return canvas;
    }

    /** Shows a document, and closes it when it is done with. */
    public void show(Preview preview) {
        if (canvas.isDisposed()) {
            preview.close();
            return;
        }
        forget();
        document = Optional.of(preview);
        pages = preview.pages();
        message = "";
        fitBars();
        scrolled();
    }

    /** Shows words in place of any pages. */
    public void say(String words) {
        forget();
        message = words;
        canvas.redraw();
        onScroll.run();
    }

    /** The page in the middle of the view, counted from 1; 0 where there is none. */
    int current() {
        return document.isEmpty() ? 0 : Math.min(pages, (top() + canvas.getClientArea().height / 3) / pitch() + 1);
    }

    void onScroll(Runnable listener) {
        onScroll = listener;
    }

    /** Makes the pages a step larger, or smaller for -1. */
    void zoom(int step) {
        int next = Math.clamp(zoom + step, 0, ZOOMS.length - 1);
        double scale = ZOOMS[next] / ZOOMS[zoom];
        double place = (double) top() / pitch();
        zoom = next;
        page = new Point((int) (page.x * scale), (int) (page.y * scale));
        dropImages(index -> true);
        fitBars();
        scrollTo((int) (place * pitch()));
    }

    private void pressed(Event key) {
        switch (key.keyCode) {
            case SWT.PAGE_DOWN -> scrollTo((top() / pitch() + 1) * pitch());
            case SWT.PAGE_UP -> scrollTo(Math.floorDiv(top() - 1, pitch()) * pitch());
            case SWT.ARROW_DOWN -> scrollTo(top() + LINE);
            case SWT.ARROW_UP -> scrollTo(top() - LINE);
            case SWT.HOME -> scrollTo(0);
            case SWT.END -> scrollTo(pages * pitch());
            default -> {
                if ("+=-".indexOf(key.character) >= 0) {
                    zoom(key.character == '-' ? -1 : 1);
                }
            }
        }
    }

    private void scrollTo(int offset) {
        canvas.getVerticalBar().setSelection(Math.max(0, offset));
        scrolled();
    }

    private void scrolled() {
        canvas.redraw();
        onScroll.run();
    }

    private int top() {
        return canvas.getVerticalBar().getSelection();
    }

    private int pitch() {
        return page.y + GAP;
    }

    private void fitBars() {
        Rectangle area = canvas.getClientArea();
        fit(canvas.getVerticalBar(), pages * pitch() + GAP, area.height);
        fit(canvas.getHorizontalBar(), page.x + 2 * GAP, area.width);
    }

    private static void fit(ScrollBar bar, int length, int view) {
        int thumb = Math.max(1, view);
        bar.setValues(
                Math.clamp(length - thumb, 0, bar.getSelection()), 0, Math.max(length, thumb), thumb, LINE, thumb);
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        if (document.isEmpty()) {
            var words = new TextLayout(display);
            words.setText(message);
            words.setWidth(Math.max(1, area.width - 2 * LINE));
            words.setAlignment(SWT.CENTER);
            gc.setForeground(Palette.INK);
            words.draw(gc, LINE, area.height / 3);
            words.dispose();
            return;
        }
        int first = top() / pitch();
        int last = Math.min(pages - 1, (top() + area.height) / pitch());
        int left = Math.max(GAP, (area.width - page.x) / 2)
                - canvas.getHorizontalBar().getSelection();
        dropImages(index -> index < first - 2 || index > last + 2);
        gc.setBackground(Palette.PAPER);
        for (int index = first; index <= last; index++) {
            int y = GAP + index * pitch() - top();
            Image image = images.get(index);
            if (image == null) {
                gc.fillRectangle(left, y, page.x, page.y);
                gc.setForeground(Palette.FAINT);
                gc.drawText(WORDS.get("report.drawing", index + 1), left + LINE, y + LINE, true);
                draw(index);
            } else {
                Rectangle own = image.getBounds();
                double scale = Math.min(1, (double) page.x / own.width);
                gc.drawImage(image, 0, 0, own.width, own.height, left, y, (int) (own.width * scale), (int)
                        (own.height * scale));
            }
        }
    }

    /** One page at a time, so that those scrolled past are never drawn. */
    private void draw(int index) {
        if (drawing) {
            return;
        }
        drawing = true;
        Preview preview = document.orElseThrow();
        int zoomed = zoom;
        screenZoom = Math.max(100, canvas.getMonitor().getZoom());
        double dots = ZOOMS[zoom] * screenZoom / 100;
        Thread.ofPlatform().daemon().name("Page preview").start(() -> {
            Runnable showing = render(preview, index, dots);
            if (!display.isDisposed()) {
                display.asyncExec(() -> drawn(preview, zoomed, showing));
            }
        });
    }

    private Runnable render(Preview preview, int index, double dots) {
        try {
            ImageData data = Pictures.data(preview.image(index, dots));
            return () -> keep(index, data);
        } catch (Failure failure) {
            return () -> say(Words.sentence(failure.text()));
        } catch (RuntimeException fault) {
            return () -> say(fault.toString());
        }
    }

    private void drawn(Preview preview, int zoomed, Runnable showing) {
        drawing = false;
        if (!canvas.isDisposed()) {
            if (document.equals(Optional.of(preview)) && zoomed == zoom) {
                showing.run();
            }
            canvas.redraw();
        }
    }

    private void keep(int index, ImageData data) {
        int drawnAt = screenZoom;
        ImageDataProvider atZoom = wanted ->
                wanted == drawnAt ? data : data.scaledTo(data.width * wanted / drawnAt, data.height * wanted / drawnAt);
        var image = new Image(display, atZoom);
        images.put(index, image);
        if (index == 0) {
            page = new Point(image.getBounds().width, image.getBounds().height);
            fitBars();
        }
    }

    private void dropImages(IntPredicate which) {
        for (int index : List.copyOf(images.keySet())) {
            if (which.test(index)) {
                images.remove(index).dispose();
            }
        }
    }

    private void forget() {
        dropImages(index -> true);
        document.ifPresent(Preview::close);
        document = Optional.empty();
    }
}
