package org.soilbench.workbench.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.text.Text;
import org.soilbench.workbench.grid.Cell.Mark;
import org.soilbench.workbench.kit.Words;

/**
 * A finding or a problem, as the editor shows it.
 *
 * @param message with its place, for a list
 * @param cause for the cell itself
 */
record Remark(Kind kind, List<Place> where, String message, String cause) {
    private static final Words WORDS = Words.of(Remark.class);

    /** The gravest first. What is merely not typed yet is no error. */
    enum Kind {
        ERROR(Mark.ERROR, "error"),
        WARNING(Mark.WARNING, "warning"),
        NEEDED(Mark.NEEDED, "needed"),
        INFO(Mark.NONE, "info");

        final Mark mark;
        final String icon;

        Kind(Mark mark, String icon) {
            this.mark = mark;
            this.icon = icon;
        }
    }

    /** The gravest first. */
    static List<Remark> all(Form form, Data input, List<Problem> problems, List<Finding> findings) {
        List<Remark> remarks = new ArrayList<>();
        problems.forEach(problem -> remarks.add(of(problem, form, input)));
        for (Finding finding : findings) {
            Kind kind = finding.severity() == Finding.Severity.WARNING ? Kind.WARNING : Kind.INFO;
            String message = Words.show(finding.message());
            remarks.add(new Remark(kind, finding.where(), message, message));
        }
        remarks.sort(Comparator.comparing(Remark::kind));
        return List.copyOf(remarks);
    }

    /** Whether a cell shows this remark. What is needed is marked only where it is missing. */
    boolean marks(Place place, Data input) {
        return where.contains(place) && (kind != Kind.NEEDED || input.get(place) == null);
    }

    private static Remark of(Problem problem, Form form, Data input) {
        boolean unfinished = problem.where().stream().anyMatch(place -> isMissing(place, form, input));
        Text message = problem.where().stream()
                .filter(place -> place.row() != Place.NO_ROW)
                .findFirst()
                .map(place -> WORDS.text(
                        "remark.inRow",
                        form.table(place.table()).map(Declared::label).orElse(Text.of(place.table())),
                        place.row() + 1,
                        problem.message()))
                .orElse(problem.message());
        return new Remark(
                unfinished ? Kind.NEEDED : Kind.ERROR,
                problem.where(),
                Words.sentence(message),
                Words.sentence(problem.cause()));
    }

    private static boolean isMissing(Place place, Form form, Data input) {
        if (place.name().isEmpty()) {
            return place.row() == Place.NO_ROW;
        }
        if (!place.table().isEmpty() && place.row() == Place.NO_ROW) {
            return !input.table(place.table()).columns().containsKey(place.name());
        }
        return input.get(place) == null
                && form.field(place)
                        .filter(field -> field.defaultValue() == null)
                        .isPresent();
    }
}
