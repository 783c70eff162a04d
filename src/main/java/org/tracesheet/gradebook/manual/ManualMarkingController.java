package org.tracesheet.gradebook.manual;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.SubmissionDetails;
import org.tracesheet.gradebook.manual.ManualMarkingService.MarkConflictException;
import org.tracesheet.gradebook.manual.ManualMarkingService.SavedMark;
import org.tracesheet.language.BadInputException;
import org.tracesheet.view.html.Html;
import org.tracesheet.view.html.Percent;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;

/** The Marking tab. Its pages do not name the student. */
@Controller
@Allow(Audience.ASSISTANT)
@RequestMapping("/courses/{course}/marking")
class ManualMarkingController {

    record CriterionView(String html, int points) {}

    private final ManualMarkingService marking;

    ManualMarkingController(ManualMarkingService marking) {
        this.marking = marking;
    }

    @GetMapping
    ModelAndView list(Member member) {
        return new ModelAndView("gradebook/queue", "questions", marking.waitingQuestions(member.courseId()));
    }

    @PostMapping("/next")
    String next(
            Member member,
            @RequestParam String worksheet,
            @RequestParam String question,
            @RequestParam(defaultValue = "0") long after) {
        Optional<Long> next = marking.claimNext(member, worksheet, question, after);
        if (next.isEmpty()) {
            Flash.notice("gradebook.marking.pile-done");
            return "redirect:" + member.path() + "/marking";
        }
        return "redirect:" + member.path() + "/marking/" + next.get() + "?queue=true";
    }

    /** @param queue whether the marker is working through the queue, and so goes on to the next answer */
    @GetMapping("/{id}")
    ModelAndView show(Member member, @PathVariable long id, @RequestParam(defaultValue = "false") boolean queue) {
        SubmissionDetails details = marking.getFreeText(member.courseId(), id);
        List<CriterionView> criteria = details.rubric().stream()
                .map(criterion -> new CriterionView(Html.markdown(criterion.text()), criterion.points()))
                .toList();
        SavedMark saved = marking.savedMark(id);
        return new ModelAndView("gradebook/mark", Map.of("details", details, "criteria", criteria, "inQueue", queue))
                .addObject("marker", saved.marker())
                .addObject("mark", saved.mark())
                .addObject("waiting", marking.countWaiting(member.courseId(), details.submission()));
    }

    @PostMapping("/{id}")
    ModelAndView save(
            Member member,
            @PathVariable long id,
            @RequestParam(defaultValue = "false") boolean queue,
            RubricMark mark) {
        SubmissionDetails details = marking.getFreeText(member.courseId(), id);
        try {
            marking.save(member, details, mark);
        } catch (BadInputException bad) {
            return Forms.refused(show(member, id, queue).addObject("mark", mark), bad.text());
        } catch (MarkConflictException conflict) {
            // The form now names the other mark’s revision, so saving it again replaces that mark.
            RubricMark retry = mark.replacing(marking.savedMark(id).mark());
            ModelAndView again = Forms.refused(show(member, id, queue).addObject("mark", retry), conflict.text());
            again.setStatus(conflict.status());
            return again;
        }
        if (!queue) {
            return new ModelAndView("redirect:" + member.path() + "/gradebook/submissions/" + id);
        }
        Flash.put("last", id);
        Flash.put("lastScore", Percent.of(mark.score(details.rubric())));
        return new ModelAndView(
                next(member, details.live().slug(), details.submission().questionId(), id));
    }
}
