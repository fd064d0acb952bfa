package org.soilbench.cli;

import java.util.Locale;
import org.soilbench.engine.text.Text;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --language}, in any case and with a hyphen or an underscore. */
final class LanguageTag implements ITypeConverter<String> {
    @Override
    public String convert(String value) {
        return switch (value.toLowerCase(Locale.ROOT).replace('_', '-')) {
            case "en" -> Text.ENGLISH;
            case "zh-tw", "zh" -> Text.CHINESE;
            default -> throw new TypeConversionException("'" + value + "' is neither en nor zh-TW");
        };
    }
}
