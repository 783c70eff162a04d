package org.tracesheet.gradebook.overview;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeRepository;
import org.tracesheet.gradebook.GradeChangeRepository.LoggedChange;
import org.tracesheet.gradebook.GradeChangeService.GradeChange;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Page;
import org.tracesheet.gradebook.SubmissionDetails.SubmissionJson;
import org.tracesheet.gradebook.overview.AdjustmentService.AdjustmentForm;
import org.tracesheet.gradebook.overview.GradebookService.GradebookView;
import org.tracesheet.gradebook.overview.GradebookService.StudentReport;
import org.tracesheet.gradebook.overview.GradebookService.WorksheetReport;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The Gradebook tab as JSON. */
@RestController
@Allow(Audience.ASSISTANT)
@RequestMapping("/api/courses/{course}/gradebook")
class GradebookApiController {

    private final GradebookService gradebook;
    private final AdjustmentService adjustments;
    private final GradebookScope scope;
    private final GradeChangeRepository changeLog;

    GradebookApiController(
            GradebookService gradebook,
            AdjustmentService adjustments,
            GradebookScope scope,
            GradeChangeRepository changeLog) {
        this.gradebook = gradebook;
        this.adjustments = adjustments;
        this.scope = scope;
        this.changeLog = changeLog;
    }

    @GetMapping
    GradebookView table(Member member, GradebookQuery query) {
        return gradebook.table(member.courseId(), query);
    }

    @GetMapping("/students/{seat}")
    StudentReport student(Member member, @PathVariable long seat) {
        return gradebook.studentReport(member.courseId(), seat);
    }

    @GetMapping("/students/{seat}/{worksheet}")
    WorksheetReport worksheet(Member member, @PathVariable long seat, @PathVariable String worksheet) {
        return gradebook.worksheetReport(member.courseId(), seat, worksheet);
    }

    @Allow(Audience.INSTRUCTOR)
    @PostMapping("/students/{seat}/{worksheet}")
    GradeChange adjust(
            Member member, @PathVariable long seat, @PathVariable String worksheet, @RequestBody AdjustmentForm form) {
        return adjustments.adjust(member, seat, worksheet, form);
    }

    @GetMapping("/submissions/{id}")
    SubmissionJson submission(Member member, @PathVariable long id, Locale locale) {
        return scope.submission(member.courseId(), id).toJson(locale);
    }

    @GetMapping("/log")
    Page<LoggedChange> log(
            Member member,
            @RequestParam(required = false) @Nullable Long seat,
            @RequestParam(defaultValue = "") String worksheet,
            @RequestParam(defaultValue = "1") int page) {
        return changeLog.findPage(member.courseId(), seat, worksheet, page);
    }
}
