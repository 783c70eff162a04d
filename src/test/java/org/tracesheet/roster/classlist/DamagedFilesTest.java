package org.tracesheet.roster.classlist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.language.BadInputException;

class DamagedFilesTest {

    private static final String TELLING = "\",;:|\t\n\r#=@(";

    @ParameterizedTest
    @ValueSource(strings = {"canvas.csv", "moodle.csv", "blackboard.xls", "brightspace.csv", "libreoffice.xlsx"})
    void aDamagedFileIsReadOrRefusedInWords(String sample) {
        byte[] whole = SampleLists.bytes(sample);
        Random random = new Random(6);
        for (int trial = 0; trial < 150; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int harm = random.nextInt(6); harm > 0; harm--) {
                int value =
                        random.nextInt(8) == 0 ? random.nextInt(256) : TELLING.charAt(random.nextInt(TELLING.length()));
                bytes[random.nextInt(bytes.length)] = (byte) value;
            }
            try {
                assertThat(SampleLists.read(bytes).students()).isNotEmpty();
            } catch (BadInputException refused) {
                assertThat(refused.getMessage()).isNotBlank();
            }
        }
    }
}
