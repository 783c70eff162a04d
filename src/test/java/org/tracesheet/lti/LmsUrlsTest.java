package org.tracesheet.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tracesheet.language.BadInputException;

class LmsUrlsTest {

    @Test
    void aUrlIsHttpsUnlessBothEndsAreOnThisMachine() {
        for (String bad : List.of(
                "http://lms.example/",
                "http://localhost.example/",
                "https://me@lms.example/",
                "javascript:x",
                "/path",
                "https://a b",
                "")) {
            assertThatThrownBy(() -> LmsUrls.checked(bad)).as(bad).isInstanceOf(BadInputException.class);
        }
        assertThatThrownBy(() -> LmsUrls.checkedFrom("https://lms.example/", "http://localhost:8000"))
                .isInstanceOf(BadInputException.class);
        assertThat(LmsUrls.checkedFrom("http://localhost:8000", "https://lms.example/a?b"))
                .hasHost("lms.example");
    }
}
