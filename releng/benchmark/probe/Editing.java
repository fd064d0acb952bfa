package probe;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.charts.ChartView;
import org.soilbench.charts.Drawing;
import org.soilbench.charts.Window;
import org.soilbench.engine.Engine;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Importer;
import org.soilbench.project.Project;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetReader;

/** Times the calls that the record editor makes, from the edit to the chart's pixels, without its widgets. */
record Editing(Engine engine) {
    private static final int KEYS = 40;
    private static final int FRAMES = 40;
    private static final int FITS = 3;
    /** A chart of 840 by 560 pixels, scaled as the editor scales it. */
    private static final double WIDTH = 600;

    private static final double HEIGHT = 400;
    private static final double PIXELS_A_POINT = 1.4;

    private interface Step {
        void take(int number) throws Failure;
    }

    void timeAll() throws Failure {
        try (Project project = Project.create(Path.of("editing.soilbench"), engine)) {
            type(project, "atterberg", Place.cell("liquidLimitTrials", 0, "wetMass"));
            type(project, "particle-size", Place.cell("sieves", 3, "retainedMass"));
            type(project, "oedometer", Place.cell("readings", 40, "dialReading"));
        }
        for (Plugin model : engine.catalog().ofKind("constitutive")) {
            Sheet sheet = read(example(model.type()));
            time("Calibrating `" + model.type() + "`", 1000, FITS, fit -> sheet.calculate());
        }
        pan(read(Path.of("crs-1000000.csv")).calculate());
    }

    private static void type(Project project, String type, Place cell) throws Failure {
        SoilRecord record = new Importer(project, note -> {})
                .importAll(List.of(example(type)))
                .records()
                .getFirst();
        double reading = (Double) project.content(record).input().get(cell);
        time("Typing a reading in `" + type + "`", 50, KEYS, key -> {
            project.edit("edit", edit -> edit.record(record).set(cell, reading + 0.001 * (1 + key % 2)));
            draw(project.view(record).outcome().orElseThrow().charts().getFirst(), null);
        });
    }

    /** Drags the chart that has the most points, three points a frame. Smooth is taken as 30 frames a second. */
    private static void pan(Outcome outcome) throws Failure {
        Figure figure = outcome.charts().stream()
                .max(Comparator.comparingInt(Editing::points))
                .orElseThrow();
        Drawing held = draw(figure, null);
        time("Dragging a chart of " + points(figure) + " points, a frame", 33, FRAMES, frame -> {
            Rectangle2D box = held.frame();
            box.setRect(box.getX() + 3 * frame, box.getY(), box.getWidth(), box.getHeight());
            draw(figure, held.windowOf(box));
        });
    }

    private static int points(Figure figure) {
        return figure.marks().stream().mapToInt(mark -> mark.x().size()).sum();
    }

    private static Drawing draw(Figure figure, Window window) {
        Drawing drawing = ChartView.of(figure, Text.ENGLISH)
                .showing(window)
                .withoutTitle()
                .withHandles()
                .at(WIDTH, HEIGHT);
        drawing.image(PIXELS_A_POINT);
        return drawing;
    }

    private Sheet read(Path file) throws Failure {
        return new SheetReader(engine, note -> {}).readOne(file);
    }

    private static Path example(String type) {
        return Path.of("examples", type + ".csv");
    }

    private static void time(String work, int targetMilliseconds, int repeats, Step step) throws Failure {
        var line = new StringBuilder("probe\t" + work + "\t" + targetMilliseconds);
        for (int repeat = 0; repeat < repeats; repeat++) {
            long start = System.nanoTime();
            step.take(repeat);
            line.append('\t').append((System.nanoTime() - start) / 1e6);
        }
        System.out.println(line);
    }
}
