package org.tracesheet.authoring;

import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.answering.ProblemAssigner;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.view.html.Html;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.PosedQuestion;
import org.tracesheet.worksheet.question.Question;
import org.tracesheet.worksheet.yaml.BadYamlException;
import org.tracesheet.worksheet.yaml.YamlError;

/** Builds the editor's page and its preview. It reads the YAML as saving would, and stores nothing. */
@Component
class EditorPageFactory {

    /** The errors in the YAML, or else the worksheet as a student would see it. */
    record EditorPreview(List<YamlError> errors, @Nullable Worksheet worksheet, List<ReadOnlyQuestion> questions) {

        public String descriptionHtml() {
            return worksheet == null ? "" : Html.markdown(worksheet.description());
        }

        public boolean hasErrorAt(int line) {
            return errors.stream().anyMatch(error -> error.line() == line);
        }
    }

    private static final DateTimeFormatter TIME_FORMAT =
            DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT);

    private final VersionService versions;
    private final EnrolmentRepository enrolments;
    private final ProblemAssigner assigner;
    private final ServerSecret secret;

    EditorPageFactory(
            VersionService versions, EnrolmentRepository enrolments, ProblemAssigner assigner, ServerSecret secret) {
        this.versions = versions;
        this.enrolments = enrolments;
        this.assigner = assigner;
        this.secret = secret;
    }

    /** {@code live} is null for a worksheet that has not been saved yet. */
    ModelAndView editor(Member author, @Nullable LiveWorksheet live, EditorForm form, Locale locale) {
        String here = live == null ? author.path() + "/editor" : author.worksheetPath(live.slug()) + "/edit";
        return new ModelAndView("authoring/editor", "here", here)
                .addObject("live", live)
                .addObject("history", live == null ? List.of() : versions.history(live))
                .addObject("timeFormat", TIME_FORMAT.withLocale(locale).withZone(author.zone()))
                .addObject("form", form)
                .addObject("maxBytes", Worksheet.MAX_BYTES)
                .addObject("students", enrolments.findActiveStudents(author.courseId()))
                .addObject("preview", preview(author, form, locale));
    }

    EditorPreview preview(Member author, EditorForm form, Locale locale) {
        Worksheet sheet;
        try {
            sheet = versions.parse(author, form.source());
        } catch (BadYamlException bad) {
            return new EditorPreview(bad.errors(), null, List.of());
        }
        boolean counts = sheet.rules().mode().counts();
        List<PosedQuestion> problems = Optional.ofNullable(form.student())
                .flatMap(seatId -> enrolments.findByCourseIdAndId(author.courseId(), seatId))
                .filter(seat -> seat.role() == Role.STUDENT)
                .map(seat -> SittingRef.of(seat, versions.asIfSaved(author, form, sheet), counts))
                .map(assigner::predict)
                .orElseGet(() -> sheet.questions().stream()
                        .map(question -> sample(author, question))
                        .toList());
        return new EditorPreview(List.of(), sheet, ReadOnlyQuestion.numbered(problems, form.key(), locale));
    }

    /** The seed stays the same while the author types, so only what was edited changes. */
    private PosedQuestion sample(Member author, Question question) {
        long seed = secret.seed("sample", author.courseId(), question.id());
        return PosedQuestion.of(question, question.recipe().generate(seed));
    }
}
