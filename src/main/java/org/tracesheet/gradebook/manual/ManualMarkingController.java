package org.tracesheet.gradebook.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.SubmissionLookupService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Html;
import org.tracesheet.view.html.Percent;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The Marking tab. Its pages do not name the student. */
@Controller
@Allow(Audience.ASSISTANT)
@RequestMapping("/courses/{course}/marking")
class ManualMarkingController {

    /** A criterion on the page. */
    record CriterionView(int number, String html, int points) {}

    private final MarkingQueueService queue;
    private final RubricMarkService marks;

    ManualMarkingController(MarkingQueueService queue, RubricMarkService marks) {
        this.queue = queue;
        this.marks = marks;
    }

    @GetMapping
    ModelAndView piles(Member member) {
        return new ModelAndView("gradebook/piles", "piles", queue.piles(member.courseId()));
    }

    @PostMapping("/next")
    String next(
            Member member,
            @RequestParam String worksheet,
            @RequestParam String question,
            @RequestParam(defaultValue = "0") long after,
            RedirectAttributes flash) {
        Optional<Long> next = queue.next(member, worksheet, question, after);
        if (next.isEmpty()) {
            flash.addFlashAttribute("notice", Text.of("gradebook.marking.pile-done"));
        }
        return "redirect:" + member.path() + "/marking"
                + next.map(id -> "/" + id + "?queue=true").orElse("");
    }

    @GetMapping("/{id}")
    ModelAndView answer(
            Member member,
            @PathVariable long id,
            @RequestParam(name = "queue", defaultValue = "false") boolean inQueue,
            Locale locale) {
        SubmissionLookupService.SubmissionDetails submissionDetails = marks.open(member.courseId(), id);
        List<CriterionView> boxes = new ArrayList<>();
        submissionDetails
                .rubric()
                .forEach(criterion -> boxes.add(
                        new CriterionView(boxes.size() + 1, Html.markdown(criterion.text()), criterion.points())));
        RubricMarkService.SavedMark savedMark = marks.given(id);
        return new ModelAndView("gradebook/mark", "opened", submissionDetails)
                .addObject("sheet", submissionDetails.answer().sheet(locale))
                .addObject("boxes", boxes)
                .addObject("given", savedMark)
                .addObject("mark", savedMark.mark())
                .addObject("inQueue", inQueue)
                .addObject(
                        "waiting",
                        queue.waiting(
                                submissionDetails.live(),
                                submissionDetails.answer().questionId()));
    }

    @PostMapping("/{id}")
    ModelAndView save(
            Member member,
            @PathVariable long id,
            @RequestParam(name = "queue", defaultValue = "false") boolean inQueue,
            RubricMark mark,
            Locale locale,
            RedirectAttributes flash) {
        SubmissionLookupService.SubmissionDetails submissionDetails = marks.open(member.courseId(), id);
        try {
            marks.save(member, submissionDetails, mark);
        } catch (BadInputException bad) {
            return again(answer(member, id, inQueue, locale), mark, bad.text(), HttpStatus.UNPROCESSABLE_CONTENT);
        } catch (RubricMarkService.MarkConflictException markConflictException) {
            RubricMark knowing = mark.replacing(marks.given(id).mark());
            return again(
                    answer(member, id, inQueue, locale),
                    knowing,
                    markConflictException.text(),
                    markConflictException.status());
        }
        if (!inQueue) {
            return new ModelAndView("redirect:" + member.path() + "/gradebook/submissions/" + id);
        }
        flash.addFlashAttribute("last", id)
                .addFlashAttribute(
                        "lastScore",
                        Percent.of(Objects.requireNonNull(
                                mark.against(submissionDetails.rubric()).score())));
        return new ModelAndView(next(
                member,
                submissionDetails.live().slug(),
                submissionDetails.answer().questionId(),
                id,
                flash));
    }

    private static ModelAndView again(ModelAndView form, RubricMark typed, Text trouble, HttpStatus status) {
        form.setStatus(status);
        return form.addObject("mark", typed).addObject("trouble", trouble);
    }
}
