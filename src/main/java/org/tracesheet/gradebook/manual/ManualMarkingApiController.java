package org.tracesheet.gradebook.manual;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Locale;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.SubmissionLookupService;
import org.tracesheet.gradebook.overview.GradebookApiController;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The marking queue, for programs. */
@RestController
@Allow(Audience.ASSISTANT)
@RequestMapping("/api/courses/{course}/marking")
class ManualMarkingApiController {

    @JsonTypeName("Unmarked")
    record SubmissionToMark(
            GradebookApiController.SubmissionJson submission,
            List<Prose.Criterion> rubric,
            RubricMark mark,
            String marker) {}

    private final MarkingQueueService queue;
    private final RubricMarkService marks;

    ManualMarkingApiController(MarkingQueueService queue, RubricMarkService marks) {
        this.queue = queue;
        this.marks = marks;
    }

    @GetMapping
    List<MarkingQueueService.WaitingQuestion> piles(Member member) {
        return queue.piles(member.courseId());
    }

    /** No content if nothing waits that is not in another marker’s hands. */
    @PostMapping("/next")
    ResponseEntity<SubmissionToMark> next(
            Member member,
            @RequestParam String worksheet,
            @RequestParam String question,
            @RequestParam(defaultValue = "0") long after,
            Locale locale) {
        return queue.next(member, worksheet, question, after)
                .map(id -> ResponseEntity.ok(answer(member, id, locale)))
                .orElseGet(() -> ResponseEntity.noContent().build());
    }

    @GetMapping("/{id}")
    SubmissionToMark answer(Member member, @PathVariable long id, Locale locale) {
        SubmissionLookupService.SubmissionDetails submissionDetails = marks.open(member.courseId(), id);
        RubricMarkService.SavedMark savedMark = marks.given(id);
        return new SubmissionToMark(
                GradebookApiController.SubmissionJson.of(submissionDetails, locale),
                submissionDetails.rubric(),
                savedMark.mark(),
                savedMark.marker());
    }

    @PutMapping("/{id}")
    GradeChangeService.GradeChange save(Member member, @PathVariable long id, @RequestBody RubricMark mark) {
        return marks.save(member, marks.open(member.courseId(), id), mark);
    }
}
