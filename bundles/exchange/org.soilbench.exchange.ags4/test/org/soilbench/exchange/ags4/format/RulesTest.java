package org.soilbench.exchange.ags4.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final Path SCHEDULE = Path.of("../../../examples/schedule.ags");

    @Test
    void passesTheExample() throws Exception {
        assertThat(Rules.check(Files.readAllBytes(SCHEDULE))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1   | Example client      | Exämple client
            2a  | "LOCA"\\r           | "LOCA"
            2   | "DATA","BH-2"\\r    | "DATA","BH-2","x"\\r
            5   | "DATA","BH-2"\\r    | "DATA",BH-2\\r
            7   | "PROJ_NAME","PROJ_CLNT" | "PROJ_CLNT","PROJ_NAME"
            8   | "1.50"              | "1.5"
            8   | 2026-03-20          | 20/03/2026
            9   | PROJ_MEMO           | PROJ_MINE
            10a | "DATA","BH-2"\\r    | "DATA","BH-1"\\r
            10b | "Final"             | ""
            10c | "DATA","BH-2"\\r    | "DATA","BH-3"\\r
            10c | "DATA","1","2026-02-27","2026 | "DATA","2","2026-02-27","2026
            13  | "GROUP","PROJ"      | "GROUP","PROX"
            14  | "GROUP","TRAN"      | "GROUP","TRAX"
            15  | "m","metre"         | "cm","centimetre"
            16  | "SAMP_TYPE","U"     | "SAMP_TYPE","UT"
            17  | "DATA","2DP"        | "DATA","3DP"
            19  | PROJ_MEMO           | PROJ_MEMOS
            20  | PROJ_MEMO           | FILE_FSET
            """)
    void findsEachBreach(String rule, String right, String wrong) throws Exception {
        String text = Files.readString(SCHEDULE).replace(right.replace("\\r", "\r"), wrong.replace("\\r", "\r"));

        assertThat(Rules.check(text.getBytes(StandardCharsets.UTF_8)))
                .map(Rules.Breach::rule)
                .contains(rule);
    }
}
