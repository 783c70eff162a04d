package org.tracesheet.roster.classlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tracesheet.roster.file.ReadOptions;

class RepeatedRowsTest {

    @Test
    void oneStudentRepeatedWithoutEndIsRefused() {
        byte[] file = ("id,name\n" + "1,Kim\n".repeat(50_000)).getBytes(UTF_8);

        assertThatThrownBy(() -> ClassList.read(file, new ReadOptions(Map.of())))
                .hasMessageContaining("50,000 rows");
    }
}
