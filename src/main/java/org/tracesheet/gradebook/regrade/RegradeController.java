package org.tracesheet.gradebook.regrade;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.regrade.RegradeRepository.PastRegrade;
import org.tracesheet.gradebook.regrade.RegradeService.RegradeForm;
import org.tracesheet.gradebook.regrade.RegradeService.RegradeOutcome;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;

/** A worksheet’s regrade page: what a regrade would change, and the earlier ones. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/gradebook/regrade/{worksheet}")
class RegradeController {

    private final GradebookScope scope;
    private final RegradeService regrades;

    RegradeController(GradebookScope scope, RegradeService regrades) {
        this.scope = scope;
        this.regrades = regrades;
    }

    /** A preview marks every submission, so it runs only on request. */
    @GetMapping
    ModelAndView show(
            Member member, @PathVariable String worksheet, @RequestParam(defaultValue = "false") boolean preview) {
        LiveWorksheet live = scope.worksheet(member.courseId(), worksheet);
        List<PastRegrade> earlier = regrades.history(live);
        return new ModelAndView("gradebook/regrade", Map.of("live", live, "earlier", earlier))
                .addObject("outcome", preview ? regrades.preview(member.courseId(), live) : null)
                .addObject("undoable", RegradeService.undoable(earlier).orElse(null));
    }

    @PostMapping
    ModelAndView apply(Member member, @PathVariable String worksheet, RegradeForm form) {
        return Forms.submit(() -> show(member, worksheet, true).addObject("reason", form.reason()), () -> {
            RegradeOutcome outcome = regrades.apply(member, scope.worksheet(member.courseId(), worksheet), form);
            Flash.notice("gradebook.regrade.done", outcome.students().size());
            return path(member, worksheet);
        });
    }

    @PostMapping("/{regrade}/undo")
    String undo(Member member, @PathVariable String worksheet, @PathVariable long regrade) {
        regrades.undo(member, scope.worksheet(member.courseId(), worksheet), regrade);
        Flash.notice("gradebook.regrade.undone");
        return "redirect:" + path(member, worksheet);
    }

    private static String path(Member member, String worksheet) {
        return member.path() + "/gradebook/regrade/" + worksheet;
    }
}
