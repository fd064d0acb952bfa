package org.soilbench.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.soilbench.charts.ChartView;
import org.soilbench.charts.Drawing;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.SheetEntry;
import org.soilbench.sheets.SheetReader;
import org.soilbench.units.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code soilbench chart}. */
@Command(description = "Draws the charts of sheets, each into a file named after its sheet and itself, and lists them.")
final class ChartCommand implements Callable<Integer> {
    private static final double WIDTH = 360;

    private final Cli cli;
    private final Set<String> names = new HashSet<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "It is created if need be.")
    Path folder = Path.of("");

    @Option(names = "--svg", description = "Write SVG instead of PNG.")
    boolean svg;

    @Option(names = "--dpi", converter = Resolution.class, description = "The resolution of a PNG; 150 by default.")
    int dpi = 150;

    @Option(names = "--handles", description = "Draw the handles that the workbench would offer.")
    boolean handles;

    @Option(names = "--units", paramLabel = "si|kgf|us", description = "The units of the axes.")
    UnitSystem units = UnitSystem.SI;

    @Option(names = "--language", paramLabel = "en|zh-TW", converter = LanguageTag.class, description = "The language.")
    String language = Text.ENGLISH;

    @Parameters(arity = "1..*", paramLabel = "SHEET", description = "CSV, TSV or XLSX sheets, or folders of them.")
    List<Path> files = List.of();

    ChartCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        int status = Cli.DONE;
        var reader = new SheetReader(cli.engine(), note -> cli.remark(note.in(language)));
        for (SheetEntry entry : reader.readAll(files)) {
            List<Figure> charts;
            try {
                charts = entry.sheet().calculate().charts();
            } catch (Failure failure) {
                status = cli.refuse(failure.text().in(language));
                continue;
            }
            if (charts.isEmpty()) {
                cli.remark(entry.file() + " has no chart");
            }
            for (Figure figure : charts) {
                write(figure, folder.resolve(freeName(entry, figure) + (svg ? ".svg" : ".png")));
            }
        }
        return status;
    }

    private void write(Figure figure, Path file) throws Failure {
        AtomicFile.createFolder(folder);
        ChartView view = ChartView.of(figure, language).in(units);
        Drawing drawing = (handles ? view.withHandles() : view).at(WIDTH, view.heightFor(WIDTH));
        AtomicFile.write(file, svg ? drawing::writeSvg : out -> drawing.writePng(out, dpi / 72.0));
        cli.out().println(file);
    }

    /** A name that no earlier chart of this run has, even where the file system ignores case. */
    private String freeName(SheetEntry entry, Figure figure) {
        String sheet = entry.file().getFileName().toString().replaceFirst("\\.[^.]*$", "");
        String wanted = (sheet + "-" + entry.worksheet() + "-" + figure.key()).replaceAll("[^\\p{L}\\p{N}_.]+", "-");
        String name = wanted;
        for (int copy = 2; !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = wanted + "-" + copy;
        }
        return name;
    }

    /** Dots to the inch, within what a picture can hold. */
    static final class Resolution implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int dots = text.matches("\\d{2,4}") ? Integer.parseInt(text) : 0;
            if (dots < 50 || dots > 1200) {
                throw new TypeConversionException("give a whole number from 50 to 1200");
            }
            return dots;
        }
    }
}
