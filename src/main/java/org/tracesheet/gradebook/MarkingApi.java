package org.tracesheet.gradebook;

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
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.shape.Prose;

/** The marking queue, for programs. */
@RestController
@Allow(Audience.ASSISTANT)
@RequestMapping("/api/courses/{course}/marking")
class MarkingApi {

    record Unmarked(GradebookApi.Submitted submission, List<Prose.Criterion> rubric, RubricMark mark, String marker) {}

    private final MarkingQueue queue;
    private final RubricMarks marks;

    MarkingApi(MarkingQueue queue, RubricMarks marks) {
        this.queue = queue;
        this.marks = marks;
    }

    @GetMapping
    List<MarkingQueue.Pile> piles(Member member) {
        return queue.piles(member.courseId());
    }

    /** No content if nothing waits that is not in another marker’s hands. */
    @PostMapping("/next")
    ResponseEntity<Unmarked> next(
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
    Unmarked answer(Member member, @PathVariable long id, Locale locale) {
        Submissions.Opened opened = marks.open(member.courseId(), id);
        RubricMarks.Given given = marks.given(id);
        return new Unmarked(GradebookApi.Submitted.of(opened, locale), opened.rubric(), given.mark(), given.marker());
    }

    @PutMapping("/{id}")
    Changes.Move save(Member member, @PathVariable long id, @RequestBody RubricMark mark) {
        return marks.save(member, marks.open(member.courseId(), id), mark);
    }
}
