package org.soilbench.engine;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Field.Choice;
import org.soilbench.engine.data.Field.Kind;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.units.Unit;

/** Reads what a model declares about a feature. A slip in a model fails here, when its module loads. */
final class Fields {
    static final String INHERITED_UNIT = "*";

    private static final String ANNOTATION = "urn:soilbench:field";
    private static final Set<String> NUMERIC_DETAILS = Set.of("min", "max", "above", "below", "step", "figures");
    private static final Set<String> OTHER_DETAILS = Set.of(
            "unit",
            "required",
            "choices",
            "key",
            "refers",
            "exponent",
            "summary",
            "parameter",
            "override",
            "np",
            "quantity",
            "hidden",
            "source",
            "single",
            "profile",
            "unless",
            "omit");
    private static final Map<Class<?>, Kind> KINDS = Map.of(
            double.class, Kind.NUMBER,
            double[].class, Kind.NUMBER,
            int.class, Kind.WHOLE,
            boolean.class, Kind.FLAG,
            String.class, Kind.TEXT,
            String[].class, Kind.TEXT,
            LocalDate.class, Kind.DATE);

    private Fields() {}

    static Field of(EAttribute attribute, String inheritedUnit, Messages labels) {
        Map<String, String> details = details(attribute);
        String declared = details.getOrDefault("unit", "");
        details.remove("unit");
        String unit = declared.equals(INHERITED_UNIT) ? inheritedUnit : declared;
        Unit.of(unit);
        Kind kind = details.containsKey("choices") ? Kind.CHOICE : kind(attribute);
        List<Choice> choices = kind == Kind.FLAG ? yesAndNo(labels) : choices(attribute, details, labels);
        for (Choice choice : choices) {
            labels.find("choice." + choice.value().replace(' ', '-') + ".also")
                    .ifPresent(spellings -> details.put("also." + choice.value(), spellings.english()));
        }
        return new Field(
                attribute.getName(), kind, label(attribute, labels), unit, defaultValue(attribute), choices, details);
    }

    static Field implicitExcluded(Messages labels) {
        Text label = labels.label(Field.EXCLUDED);
        return new Field(Field.EXCLUDED, Kind.FLAG, label, "", null, yesAndNo(labels), Map.of("implicit", "true"));
    }

    static Text label(EStructuralFeature feature, Messages labels) {
        String name = feature.getName();
        return labels.first(
                labels.label(name).english(), feature.getEContainingClass().getName() + "." + name, name);
    }

    static Map<String, String> details(EStructuralFeature feature) {
        EAnnotation annotation = feature.getEAnnotation(ANNOTATION);
        Map<String, String> details = new TreeMap<>(
                annotation == null ? Map.of() : annotation.getDetails().map());
        Set<String> unknown = new TreeSet<>(details.keySet());
        unknown.removeAll(NUMERIC_DETAILS);
        unknown.removeAll(OTHER_DETAILS);
        if (!unknown.isEmpty()) {
            throw new IllegalStateException("@Field of " + feature.getName() + " has the unknown details " + unknown);
        }
        NUMERIC_DETAILS.stream().filter(details::containsKey).forEach(key -> Double.parseDouble(details.get(key)));
        return details;
    }

    /** The words for a value of a choice. */
    static Text choiceLabel(String enumName, String value, Messages labels) {
        String key = value.replace(' ', '-');
        return labels.first(value, enumName + "." + key, "choice." + key);
    }

    private static Kind kind(EAttribute attribute) {
        if (attribute.getEType() instanceof EEnum && !attribute.isMany()) {
            return Kind.CHOICE;
        }
        Kind kind = KINDS.get(attribute.getEType().getInstanceClass());
        if (kind == null || attribute.isMany()) {
            throw new IllegalStateException(attribute.getName() + " has a type that a sheet cannot hold");
        }
        return kind;
    }

    private static @Nullable Object defaultValue(EAttribute attribute) {
        String literal = attribute.getDefaultValueLiteral();
        if (literal == null || literal.equals("NaN")) {
            return null;
        }
        if (attribute.getEType() instanceof EEnum choice && choice.getEEnumLiteralByLiteral(literal) == null) {
            throw new IllegalStateException("the default of " + attribute.getName() + " is none of its choices");
        }
        return Binding.neutral(attribute.getDefaultValue());
    }

    private static List<Choice> choices(EAttribute attribute, Map<String, String> details, Messages labels) {
        List<String> values = List.of();
        if (attribute.getEType() instanceof EEnum choice) {
            values = choice.getELiterals().stream()
                    .map(literal -> literal.getLiteral())
                    .toList();
        } else if (details.containsKey("choices")) {
            values = Arrays.stream(details.get("choices").split(","))
                    .map(String::strip)
                    .toList();
        }
        return values.stream()
                .map(value -> new Choice(value, choiceLabel(attribute.getEType().getName(), value, labels)))
                .toList();
    }

    private static List<Choice> yesAndNo(Messages labels) {
        return List.of(new Choice("true", labels.label("yes")), new Choice("false", labels.label("no")));
    }
}
