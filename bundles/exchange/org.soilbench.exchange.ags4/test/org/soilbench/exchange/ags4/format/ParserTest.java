package org.soilbench.exchange.ags4.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.engine.text.Failure;

class ParserTest {
    private static final String HEAD = """
            "GROUP","LOCA"
            "HEADING","LOCA_ID","LOCA_REM","LOCA_GL"
            "UNIT","","","m"
            "TYPE","ID","X","2DP"
            """;
    private static final String LAST = "\"DATA\",\"Z\",\"last\",\"9.00\"\n";
    private static final List<String> HEADINGS = List.of("LOCA_ID", "LOCA_REM", "LOCA_GL");

    private final Notes notes = new Notes("a.ags");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "DATA","A","two~lines","1.00"           | two lines     | line break
            "DATA","A","two~~paragraphs","1.00"     | two paragraphs | line break
            "DATA","A","51 44'37.5"","1.00"         | 51 44'37.5"   | quote
            "DATA","A","a 6" casing, bent","1.00"   | a 6" casing, bent | quote
            "DATA","A","a 6" and~more","1.00"       | a 6" and more | line break
            "DATA", "A", "spaced", "1.00"           | spaced        | quote
            DATA,A,"bare, saved",1.00,,,            | bare, saved   | LF
            """)
    void mendsABrokenLine(String line, String remark, String note) throws Failure {
        List<Row> rows = read((HEAD + line.replace('~', '\n') + "\n" + LAST).getBytes(UTF_8));

        assertThat(rows)
                .map(row -> row.get(HEADINGS))
                .containsExactly(List.of("A", remark, "1.00"), List.of("Z", "last", "9.00"));
        assertThat(notes.all().toString()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "DATA","A","1.00"
            "DATA","A","x","y","1.00"
            "DATA","A","x","y",""
            "DATA","A","cut","1.0
            """)
    void namesARowOfTheWrongLengthAndKeepsTheNext(String line) throws Failure {
        assertThat(read((HEAD + line + "\n" + LAST).getBytes(UTF_8)))
                .map(row -> row.get("LOCA_ID"))
                .containsExactly("Z");
        assertThat(notes.all().toString()).contains("a.ags, line 5: a DATA line of LOCA does not have its 3 fields");
    }

    @Test
    void readsEachLineInItsOwnEncoding() throws Exception {
        var bytes = new ByteArrayOutputStream();
        bytes.write(("\uFEFF" + HEAD + "\"DATA\",\"A\",\"黏土\",\"\"\n").getBytes(UTF_8));
        bytes.write("\"DATA\",\"B\",\"20°\",\"\"\n".getBytes(ISO_8859_1));

        assertThat(read(bytes.toByteArray())).map(row -> row.get("LOCA_REM")).containsExactly("黏土", "20°");
        assertThat(notes.all().toString()).contains("line 6: a byte is neither");
    }

    @Test
    void refusesAgs3ThoughItsDictionaryLooksLikeAgs4() {
        String text = "\"**PROJ\"\n\"*PROJ_ID\"\n\"1\"\n\n\"**DICT\"\n\"GROUP\",\"BKFL\"\n\"HEADING\",\"BKFL\",\"X\"\n";

        assertThatThrownBy(() -> Parser.parse(text, notes)).hasMessageContaining("AGS3");
    }

    @Property(tries = 300, seed = "1")
    void readsBackWhatItWrites(@ForAll @Size(3) List<@StringLength(max = 8) @Chars({'"', ',', ' ', 'a'}) String> texts)
            throws Failure {
        Row row = Row.of("LOCA_ID", texts.get(0), "LOCA_REM", texts.get(1), "LOCA_GL", texts.get(2));
        var group = new Group(
                "LOCA",
                HEADINGS.stream().map(name -> new Heading(name, "", "X")).toList(),
                List.of(row));

        assertThat(read(new AgsFile(List.of(group)).text().getBytes(UTF_8))
                        .getFirst()
                        .get(HEADINGS))
                .isEqualTo(texts);
    }

    private List<Row> read(byte[] bytes) throws Failure {
        return Parser.parse(Decoding.text(bytes, notes), notes).rows("LOCA");
    }
}
