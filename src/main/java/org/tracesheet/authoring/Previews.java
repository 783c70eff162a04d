package org.tracesheet.authoring;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Forecast;
import org.tracesheet.course.Courses;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Enrolments;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.worksheet.BadYaml;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.SetProblem;
import org.tracesheet.worksheet.Worksheet;

/** Reads a manuscript as saving it would, and stores nothing. */
@Component
class Previews {

    private final Courses courses;
    private final Enrolments enrolments;
    private final Forecast forecast;
    private final ServerSecret secret;

    Previews(Courses courses, Enrolments enrolments, Forecast forecast, ServerSecret secret) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.forecast = forecast;
        this.secret = secret;
    }

    /** Throws {@link BadYaml}. */
    Worksheet read(Member author, Manuscript manuscript) {
        CourseSettings settings =
                courses.findById(author.courseId()).orElseThrow().settings();
        return Worksheet.read("worksheet.yaml", manuscript.source(), settings);
    }

    Preview of(Member author, Manuscript manuscript, Locale locale) {
        Worksheet sheet;
        try {
            sheet = read(author, manuscript);
        } catch (BadYaml bad) {
            return new Preview(bad.faults(), null, List.of());
        }
        List<SetProblem> problems = Optional.ofNullable(manuscript.student())
                .flatMap(seat -> enrolments.findByCourseIdAndId(author.courseId(), seat))
                .filter(seat -> seat.role() == Role.STUDENT)
                .map(seat -> forecast.of(seat, manuscript.slug(sheet), sheet))
                .orElseGet(() -> samples(author, sheet));
        return new Preview(List.of(), sheet, ShownQuestion.numbered(problems, manuscript.key(), locale));
    }

    List<Enrolment> students(Member author) {
        return enrolments.findByCourseIdAndRoleOrderByName(author.courseId(), Role.STUDENT).stream()
                .filter(seat -> !seat.isDropped())
                .toList();
    }

    /** The seeds stay the same while the author types, so only what was edited changes. */
    private List<SetProblem> samples(Member author, Worksheet sheet) {
        return sheet.questions().stream()
                .map(question -> SetProblem.of(
                        question, question.recipe().generate(secret.seed("sample", author.courseId(), question.id()))))
                .toList();
    }
}
