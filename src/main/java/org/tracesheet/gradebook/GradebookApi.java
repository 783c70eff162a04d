package org.tracesheet.gradebook;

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
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.attempt.Marking;
import org.tracesheet.attempt.PastAnswer;
import org.tracesheet.course.Member;
import tools.jackson.databind.JsonNode;

/** The gradebook, for programs. */
@RestController
@Allow(Audience.ASSISTANT)
@RequestMapping("/api/courses/{course}/gradebook")
class GradebookApi {

    /**
     * @param statement the problem in words
     * @param typed by field, as the student typed it
     * @param marks on each cell, as {@code grade} gives them; null for free text
     */
    record Submitted(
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

        static Submitted of(Submissions.Opened opened, Locale locale) {
            PastAnswer answer = opened.answer();
            Marking marking = answer.marking();
            return new Submitted(
                    answer.id(),
                    answer.enrolmentId(),
                    opened.live().slug(),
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
                    opened.rubric().isEmpty()
                            ? answer.problem()
                                    .mark(answer.typed(), marking.carryCredit())
                                    .json()
                            : null,
                    marking.remark());
        }
    }

    private final Gradebook gradebook;
    private final StudentWork work;
    private final Submissions submissions;
    private final Adjustments adjustments;
    private final ChangeLog log;

    GradebookApi(
            Gradebook gradebook, StudentWork work, Submissions submissions, Adjustments adjustments, ChangeLog log) {
        this.gradebook = gradebook;
        this.work = work;
        this.submissions = submissions;
        this.adjustments = adjustments;
        this.log = log;
    }

    @GetMapping
    Gradebook.View table(Member member, Listing listing) {
        return gradebook.view(member.courseId(), listing);
    }

    @GetMapping("/students/{seat}")
    StudentWork.Report report(Member member, @PathVariable long seat) {
        return work.report(member.courseId(), seat);
    }

    @GetMapping("/students/{seat}/{worksheet}")
    StudentWork.Paper paper(Member member, @PathVariable long seat, @PathVariable String worksheet) {
        return work.paper(member.courseId(), seat, worksheet);
    }

    @Allow(Audience.INSTRUCTOR)
    @PostMapping("/students/{seat}/{worksheet}")
    Changes.Move adjust(
            Member member,
            @PathVariable long seat,
            @PathVariable String worksheet,
            @RequestBody Adjustments.Request request) {
        return adjustments.make(member, seat, worksheet, request);
    }

    @GetMapping("/submissions/{id}")
    Submitted submission(Member member, @PathVariable long id, Locale locale) {
        return Submitted.of(submissions.open(member.courseId(), id), locale);
    }

    @GetMapping("/log")
    Page<ChangeLog.Entry> log(
            Member member,
            @RequestParam(required = false) @Nullable Long seat,
            @RequestParam(defaultValue = "") String worksheet,
            @RequestParam(defaultValue = "1") int page) {
        return log.page(member.courseId(), seat, worksheet, page);
    }
}
