package org.tracesheet.worksheet;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Reads the sample worksheets of this package's tests. */
public final class SampleWorksheets {

    public static final CourseSettings BERLIN = new CourseSettings("Sample", ZoneId.of("Europe/Berlin"), Map.of());

    private SampleWorksheets() {}

    public static Worksheet read(String yaml) {
        return Worksheet.read("course/week-1.yaml", yaml, BERLIN);
    }

    /** A worksheet of one question whose first lines are these settings. */
    public static String with(String settings) {
        return settings + "\ntitle: Sample\nquestions: [prefix-function]\n";
    }

    /** A worksheet whose questions start on line 3. */
    public static String asking(String questions) {
        return "title: Sample\nquestions:\n" + questions.indent(2);
    }

    /** Each as {@code line:column: cause}; none if the worksheet is fine. */
    public static List<String> errors(String yaml) {
        BadYamlException bad = catchThrowableOfType(BadYamlException.class, () -> read(yaml));
        return bad == null
                ? List.of()
                : bad.getMessage().replace("course/week-1.yaml:", "").lines().toList();
    }
}
