package org.tracesheet.roster.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.Enrolment;
import org.tracesheet.language.Text;

/**
 * What an import does to one listed student.
 *
 * @param seat null for a new student
 */
public record StudentChange(@Nullable Enrolment seat, StudentDetails before, StudentDetails after) {

    /** The changes in words. Empty for a student who is new or unchanged. */
    public List<Text> differences() {
        List<Text> differences = new ArrayList<>();
        if (seat == null) {
            return differences;
        }
        if (seat.isDropped()) {
            differences.add(Text.of("roster.change.restored"));
        }
        compare("id", StudentDetails::id, differences);
        compare("name", StudentDetails::name, differences);
        compare("email", StudentDetails::email, differences);
        compare("sections", details -> String.join(", ", details.sections()), differences);
        compare("username", details -> details.keys().username(), differences);
        compare("canvas-id", details -> details.keys().canvasId(), differences);
        if (seat.isSelfEnrolled() && !differences.isEmpty()) {
            differences.add(Text.of("roster.change.joined"));
        }
        return differences;
    }

    private void compare(String field, Function<StudentDetails, String> value, List<Text> differences) {
        String was = value.apply(before);
        String is = value.apply(after);
        if (!was.equals(is)) {
            String key = was.isEmpty() ? "roster.change.set" : "roster.change.from";
            differences.add(Text.of(key, Text.of("roster.field." + field), is, was));
        }
    }
}
