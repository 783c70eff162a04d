package org.tracesheet.authoring;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.answering.ProblemPreviewService;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.PosedQuestion;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Reads a manuscript as saving it would, and stores nothing. */
@Component
class EditorPreviewService {

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final ProblemPreviewService problemPreviews;
    private final ServerSecret secret;

    EditorPreviewService(
            CourseRepository courses,
            EnrolmentRepository enrolments,
            ProblemPreviewService problemPreviews,
            ServerSecret secret) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.problemPreviews = problemPreviews;
        this.secret = secret;
    }

    /** Throws {@link BadYamlException}. */
    Worksheet read(Member author, EditorForm manuscript) {
        CourseSettings settings =
                courses.findById(author.courseId()).orElseThrow().settings();
        return Worksheet.read("worksheet.yaml", manuscript.source(), settings);
    }

    EditorPreview of(Member author, EditorForm manuscript, Locale locale) {
        Worksheet sheet;
        try {
            sheet = read(author, manuscript);
        } catch (BadYamlException bad) {
            return new EditorPreview(bad.errors(), null, List.of());
        }
        List<PosedQuestion> problems = Optional.ofNullable(manuscript.student())
                .flatMap(seat -> enrolments.findByCourseIdAndId(author.courseId(), seat))
                .filter(seat -> seat.role() == Role.STUDENT)
                .map(seat -> problemPreviews.of(seat, manuscript.slug(sheet), sheet))
                .orElseGet(() -> samples(author, sheet));
        return new EditorPreview(List.of(), sheet, ReadOnlyQuestion.numbered(problems, manuscript.key(), locale));
    }

    List<Enrolment> students(Member author) {
        return enrolments.findByCourseIdAndRoleOrderByName(author.courseId(), Role.STUDENT).stream()
                .filter(seat -> !seat.isDropped())
                .toList();
    }

    /** The seeds stay the same while the author types, so only what was edited changes. */
    private List<PosedQuestion> samples(Member author, Worksheet sheet) {
        return sheet.questions().stream()
                .map(question -> PosedQuestion.of(
                        question, question.recipe().generate(secret.seed("sample", author.courseId(), question.id()))))
                .toList();
    }
}
