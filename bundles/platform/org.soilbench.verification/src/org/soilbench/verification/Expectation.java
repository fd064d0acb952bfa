package org.soilbench.verification;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

/**
 * One row of a module's {@code expected.csv}.
 *
 * @param result a label, {@code table[row].column}, either with {@code :reported}; or {@code finding}, {@code no
 *     finding} or {@code error}
 * @param tolerance absolute, or relative where it ends in %; with none, texts are compared
 * @param basis where the answer comes from: published, truth, computed or rule
 */
public record Expectation(String result, String value, String tolerance, String basis) {
    private static final Pattern RESULT = Pattern.compile("(?:(.+)\\[(\\d{1,9})]\\.)?([^:]+)(:reported)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final String ABSENT = "absent";
    private static final int FIGURES_SHOWN = 10;
    private static final double NOISE = 1e-12;

    boolean isMetBy(Failure refusal) {
        return result.equals("error") && lower(refusal.getMessage()).contains(lower(value));
    }

    boolean isMetBy(Outcome outcome) {
        return switch (result) {
            case "error" -> false;
            case "finding", "no finding" -> codes(outcome).contains(value) == result.equals("finding");
            // A misspelt label is absent from every outcome, so it must not pass for that.
            default ->
                place(outcome.resultForm()).isPresent()
                        && lookUp(outcome).map(this::matches).orElse(value.equals(ABSENT));
        };
    }

    String found(Outcome outcome) {
        return switch (result) {
            case "error" -> "no refusal";
            case "finding", "no finding" -> "the findings " + codes(outcome);
            default ->
                place(outcome.resultForm()).isEmpty()
                        ? "no such result"
                        : lookUp(outcome).map(Expectation::shown).orElse(ABSENT);
        };
    }

    private static String shown(Object got) {
        return got instanceof Double number && Double.isFinite(number)
                ? Rounding.shortText(number, FIGURES_SHOWN)
                : got.toString();
    }

    private boolean matches(Object got) {
        if (got instanceof Boolean flag) {
            return (flag ? List.of("true", "yes") : List.of("false", "no")).contains(lower(value));
        }
        if (!(got instanceof Double number)) {
            return tolerance.isEmpty() && got.equals(value);
        }
        double wanted = number(value);
        double allowed = tolerance.endsWith("%")
                ? Math.abs(wanted) * number(tolerance.replace("%", "")) / 100
                : number(tolerance.isEmpty() ? "0" : tolerance);
        return Math.abs(number - wanted) <= allowed + NOISE * Math.abs(wanted);
    }

    private Optional<Object> lookUp(Outcome outcome) {
        Optional<Place> place = place(outcome.resultForm());
        return result.endsWith(":reported")
                ? place.flatMap(outcome::reported).map(Text::english)
                : place.map(outcome.results()::get);
    }

    private Optional<Place> place(Form form) {
        Matcher parts = RESULT.matcher(result);
        if (!parts.matches()) {
            return Optional.empty();
        }
        if (parts.group(1) == null) {
            return named(form.fields(), parts.group(3)).map(field -> Place.field(field.name()));
        }
        int row = Integer.parseInt(parts.group(2)) - 1;
        return named(form.tables(), parts.group(1))
                .flatMap(table -> named(table.columns(), parts.group(3))
                        .map(column -> Place.cell(table.name(), row, column.name())));
    }

    private static <D extends Declared> Optional<D> named(List<D> declared, String label) {
        return declared.stream()
                .filter(one -> plain(one.name()).equals(plain(label)))
                .findFirst();
    }

    private static List<String> codes(Outcome outcome) {
        return outcome.findings().stream().map(Finding::code).distinct().toList();
    }

    private static double number(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    private static String plain(String label) {
        return lower(label).replaceAll("[^a-z0-9]", "");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return result + " should be " + value + (tolerance.isEmpty() ? "" : " ± " + tolerance);
    }
}
