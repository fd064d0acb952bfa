package org.soilbench.cli;

import java.util.stream.Stream;
import org.soilbench.engine.text.Text;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --language}. */
final class Language implements ITypeConverter<String> {
    @Override
    public String convert(String tag) {
        return Stream.of(Text.ENGLISH, Text.CHINESE)
                .filter(known -> known.equalsIgnoreCase(tag.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + tag + "' is neither en nor zh-TW"));
    }
}
