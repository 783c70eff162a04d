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
import org.tracesheet.gradebook.GradeChangeService.GradeChange;
import org.tracesheet.gradebook.SubmissionDetails;
import org.tracesheet.gradebook.SubmissionDetails.SubmissionJson;
import org.tracesheet.gradebook.manual.ManualMarkingService.SavedMark;
import org.tracesheet.gradebook.manual.ManualMarkingService.WaitingQuestion;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The Marking tab as JSON. */
@RestController
@Allow(Audience.ASSISTANT)
@RequestMapping("/api/courses/{course}/marking")
class ManualMarkingApiController {

    @JsonTypeName("Unmarked")
    record SubmissionToMark(SubmissionJson submission, List<Prose.Criterion> rubric, RubricMark mark, String marker) {}

    private final ManualMarkingService marking;

    ManualMarkingApiController(ManualMarkingService marking) {
        this.marking = marking;
    }

    @GetMapping
    List<WaitingQuestion> list(Member member) {
        return marking.waitingQuestions(member.courseId());
    }

    /** Answers 204 if nothing waits, or if other markers have claimed all that does. */
    @PostMapping("/next")
    ResponseEntity<SubmissionToMark> next(
            Member member,
            @RequestParam String worksheet,
            @RequestParam String question,
            @RequestParam(defaultValue = "0") long after,
            Locale locale) {
        return marking.claimNext(member, worksheet, question, after)
                .map(id -> ResponseEntity.ok(show(member, id, locale)))
                .orElseGet(() -> ResponseEntity.noContent().build());
    }

    @GetMapping("/{id}")
    SubmissionToMark show(Member member, @PathVariable long id, Locale locale) {
        SubmissionDetails details = marking.getFreeText(member.courseId(), id);
        SavedMark saved = marking.savedMark(id);
        return new SubmissionToMark(details.toJson(locale), details.rubric(), saved.mark(), saved.marker());
    }

    @PutMapping("/{id}")
    GradeChange save(Member member, @PathVariable long id, @RequestBody RubricMark mark) {
        return marking.save(member, marking.getFreeText(member.courseId(), id), mark);
    }
}
