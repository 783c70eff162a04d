package org.tracesheet.gradebook.overview;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeRepository;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.Page;
import org.tracesheet.gradebook.SubmissionLookupService;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import tools.jackson.databind.JsonNode;

/** The gradebook, for programs. */
@RestController
@Allow(Audience.ASSISTANT)
@RequestMapping("/api/courses/{course}/gradebook")
public class GradebookApiController {

    /**
     * @param statement the problem in words
     * @param typed by field, as the student typed it
     * @param marks on each cell, as {@code grade} gives them; null for free text
     */
    @JsonTypeName("Submitted")
    public record SubmissionJson(
            long id,
            long seat,
            String worksheet,
            String question,
            String kind,
            int number,
            Instant submitted,
            String prompt,
            List<String> statement,
            Map<String, String> typed,
            @Nullable BigDecimal score,
            List<String> mistakes,
            @Nullable JsonNode marks,
            String comment) {

        public static SubmissionJson of(SubmissionLookupService.SubmissionDetails submissionDetails, Locale locale) {
            GradedSubmission answer = submissionDetails.answer();
            MarkingResult marking = answer.marking();
            return new SubmissionJson(
                    answer.id(),
                    answer.enrolmentId(),
                    submissionDetails.live().slug(),
                    answer.questionId(),
                    answer.problem().kind().name(),
                    answer.number(),
                    answer.submitted(),
                    answer.prompt(),
                    answer.problem().statement().stream()
                            .map(text -> text.in(locale))
                            .toList(),
                    answer.typed().fields(),
                    marking.score(),
                    marking.mistakes(),
                    submissionDetails.rubric().isEmpty()
                            ? answer.problem()
                                    .mark(answer.typed(), marking.carryCredit())
                                    .json()
                            : null,
                    marking.remark());
        }
    }

    private final GradebookService gradebook;
    private final StudentGradesService work;
    private final SubmissionLookupService submissions;
    private final AdjustmentService adjustments;
    private final GradeChangeRepository log;

    GradebookApiController(
            GradebookService gradebook,
            StudentGradesService work,
            SubmissionLookupService submissions,
            AdjustmentService adjustments,
            GradeChangeRepository log) {
        this.gradebook = gradebook;
        this.work = work;
        this.submissions = submissions;
        this.adjustments = adjustments;
        this.log = log;
    }

    @GetMapping
    GradebookService.GradebookView table(Member member, GradebookQuery query) {
        return gradebook.view(member.courseId(), query);
    }

    @GetMapping("/students/{seat}")
    StudentGradesService.StudentReport report(Member member, @PathVariable long seat) {
        return work.report(member.courseId(), seat);
    }

    @GetMapping("/students/{seat}/{worksheet}")
    StudentGradesService.WorksheetReport paper(Member member, @PathVariable long seat, @PathVariable String worksheet) {
        return work.paper(member.courseId(), seat, worksheet);
    }

    @Allow(Audience.INSTRUCTOR)
    @PostMapping("/students/{seat}/{worksheet}")
    GradeChangeService.GradeChange adjust(
            Member member,
            @PathVariable long seat,
            @PathVariable String worksheet,
            @RequestBody AdjustmentService.AdjustmentForm request) {
        return adjustments.make(member, seat, worksheet, request);
    }

    @GetMapping("/submissions/{id}")
    SubmissionJson submission(Member member, @PathVariable long id, Locale locale) {
        return SubmissionJson.of(submissions.open(member.courseId(), id), locale);
    }

    @GetMapping("/log")
    Page<GradeChangeRepository.LoggedChange> log(
            Member member,
            @RequestParam(required = false) @Nullable Long seat,
            @RequestParam(defaultValue = "") String worksheet,
            @RequestParam(defaultValue = "1") int page) {
        return log.page(member.courseId(), seat, worksheet, page);
    }
}
