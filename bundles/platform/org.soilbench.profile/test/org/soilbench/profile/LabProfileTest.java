package org.soilbench.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

class LabProfileTest {
    private static final String PROFILE = """
            [laboratory]
            name = 範例試驗室 <&>
            address = Unit 1, a = b
            logo = logo.png
            accredited = water-content
            accredited = ASTM D4318
            signatory = Engineer A | Manager | ea
            paper = letter
            report number = {year}/{project}/{issue}
            [containers]
            "#12" = 0.0152 kg
            [equipment Ring R-1]
            calibrated until = 2027-03-31
            ring constant = 2 kgf
            [tests]
            Triaxial, n = 3 = triaxial-uu
            """;

    @TempDir
    Path folder;

    private LabProfile load(String text) throws IOException, Failure {
        return LabProfile.find(Files.writeString(folder.resolve("lab.ini"), text));
    }

    private static Field ringConstant(String unit) {
        return new Field("ringConstant", Field.Kind.NUMBER, Text.of("Ring"), unit, null, List.of(), Map.of());
    }

    @Test
    void readsEverySection() throws IOException, Failure {
        LabProfile profile = load(PROFILE);
        Laboratory laboratory = profile.laboratory();
        assertThat(laboratory.address()).containsExactly("Unit 1, a = b");
        assertThat(laboratory.person("EA").name()).isEqualTo("Engineer A");
        assertThat(laboratory.numberOf("J7", 2, LocalDate.of(2026, 1, 1))).isEqualTo("2026/J7/2");
        assertThat(laboratory.isOutsideAccreditation("atterberg", "astm d4318")).isFalse();
        assertThat(laboratory.isOutsideAccreditation("atterberg", "")).isTrue();
        assertThat(profile.logo()).contains(folder.resolve("logo.png"));
        assertThat(profile.tare("#12")).contains(15.2);
        assertThat(profile.typeOf("TRIAXIAL,  n = 3")).contains("triaxial-uu");
    }

    @Test
    void anInstrumentGivesItsConstantInTheInputsUnit() throws IOException, Failure {
        Equipment ring = load(PROFILE).instrument("ring r-1").orElseThrow();
        assertThat(ring.constantFor(ringConstant("N"))).hasValue(19.6133);
        assertThatThrownBy(() -> ring.constantFor(ringConstant("mm"))).hasMessageContaining("Ring R-1");
        assertThat(ring.calibratedUntil()).hasValue(LocalDate.of(2027, 3, 31));
    }

    @Test
    void whatIsSavedReadsBack() throws IOException, Failure {
        LabProfile changed = load(PROFILE).withTest("[old] Limits\n(4 point)", "atterberg");
        changed.save();
        assertThat(LabProfile.load(changed.file())).isEqualTo(changed);
    }

    @Test
    void whatWouldNotReadBackIsNotSaved() throws IOException, Failure {
        Path file = load(PROFILE).file();
        var broken = new LabProfile(file, Laboratory.UNNAMED, Map.of("A = 1\nB", 2.0), List.of(), Map.of());
        assertThatThrownBy(broken::save).isInstanceOf(Failure.class);
        assertThat(file).content(UTF_8).isEqualTo(PROFILE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            laboratory; nmae = x; 'nmae'
            laboratory; paper = A3; A4
            laboratory; just words; name = value
            laboratory; report number = {project}; {issue}
            laboratory; [tins]; [tins]
            containers; A1 = 15,2; not a number
            containers; A1 = 3 kPa; not a mass
            equipment R; calibrated until = 1/2/27; not a date
            equipment R; ring constant = 3 furlongs; not a unit
            """)
    void aMistakeIsNamedWithItsLine(String section, String line, String cause) {
        assertThatThrownBy(() -> load("[" + section + "]\n" + line))
                .hasMessageContaining("lab.ini, line 2")
                .hasMessageContaining(cause);
    }

    @Test
    void aChosenProfileMustExist() {
        assertThatThrownBy(() -> LabProfile.find(folder.resolve("none.ini"))).hasMessageContaining("does not exist");
    }
}
