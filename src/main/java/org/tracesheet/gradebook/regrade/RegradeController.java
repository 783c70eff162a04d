package org.tracesheet.gradebook.regrade;

import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** A worksheet’s regrade page: what a regrade would change, and the earlier ones. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/gradebook/regrade/{worksheet}")
class RegradeController {

    private final GradebookScope scope;
    private final RegradeService regrades;
    private final RegradeRepository history;

    RegradeController(GradebookScope scope, RegradeService regrades, RegradeRepository history) {
        this.scope = scope;
        this.regrades = regrades;
        this.history = history;
    }

    /** A preview marks every submission, so it waits to be asked for. */
    @GetMapping
    ModelAndView show(
            Member member, @PathVariable String worksheet, @RequestParam(defaultValue = "false") boolean preview) {
        LiveWorksheet live = scope.worksheet(member.courseId(), worksheet);
        List<RegradeRepository.PastRegrade> earlier = history.of(live.id());
        return new ModelAndView("gradebook/regrade", "live", live)
                .addObject("outcome", preview ? regrades.preview(member.courseId(), live) : null)
                .addObject("earlier", earlier)
                .addObject("undoable", RegradeRepository.undoable(earlier).orElse(null));
    }

    @PostMapping
    ModelAndView apply(
            Member member,
            @PathVariable String worksheet,
            RegradeService.RegradeForm regradeForm,
            RedirectAttributes next) {
        return Forms.submit(() -> show(member, worksheet, true).addObject("reason", regradeForm.reason()), () -> {
            RegradeService.RegradeOutcome regradeOutcome =
                    regrades.apply(member, scope.worksheet(member.courseId(), worksheet), regradeForm);
            next.addFlashAttribute(
                    "notice",
                    Text.of("gradebook.regrade.done", regradeOutcome.students().size()));
            return path(member, worksheet);
        });
    }

    @PostMapping("/{regrade}/undo")
    String undo(Member member, @PathVariable String worksheet, @PathVariable long regrade, RedirectAttributes next) {
        regrades.undo(member, scope.worksheet(member.courseId(), worksheet), regrade);
        next.addFlashAttribute("notice", Text.of("gradebook.regrade.undone"));
        return "redirect:" + path(member, worksheet);
    }

    private static String path(Member member, String worksheet) {
        return member.path() + "/gradebook/regrade/" + worksheet;
    }
}
