package org.tracesheet.gradebook;

import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.account.Forms;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;

/** A worksheet’s regrade page: what a regrade would change, and the earlier ones. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/gradebook/regrade/{worksheet}")
class RegradeController {

    private final Graded graded;
    private final Regrades regrades;
    private final RegradeHistory history;

    RegradeController(Graded graded, Regrades regrades, RegradeHistory history) {
        this.graded = graded;
        this.regrades = regrades;
        this.history = history;
    }

    /** A preview marks every submission, so it waits to be asked for. */
    @GetMapping
    ModelAndView show(
            Member member, @PathVariable String worksheet, @RequestParam(defaultValue = "false") boolean preview) {
        LiveWorksheet live = graded.worksheet(member.courseId(), worksheet);
        List<RegradeHistory.Entry> earlier = history.of(live.id());
        return new ModelAndView("gradebook/regrade", "live", live)
                .addObject("outcome", preview ? regrades.preview(member.courseId(), live) : null)
                .addObject("earlier", earlier)
                .addObject("undoable", RegradeHistory.undoable(earlier).orElse(null));
    }

    @PostMapping
    ModelAndView apply(
            Member member, @PathVariable String worksheet, Regrades.Request request, RedirectAttributes next) {
        return Forms.submit(() -> show(member, worksheet, true).addObject("reason", request.reason()), () -> {
            Regrades.Outcome outcome = regrades.apply(member, graded.worksheet(member.courseId(), worksheet), request);
            next.addFlashAttribute(
                    "notice",
                    Text.of("gradebook.regrade.done", outcome.students().size()));
            return path(member, worksheet);
        });
    }

    @PostMapping("/{regrade}/undo")
    String undo(Member member, @PathVariable String worksheet, @PathVariable long regrade, RedirectAttributes next) {
        regrades.undo(member, graded.worksheet(member.courseId(), worksheet), regrade);
        next.addFlashAttribute("notice", Text.of("gradebook.regrade.undone"));
        return "redirect:" + path(member, worksheet);
    }

    private static String path(Member member, String worksheet) {
        return member.path() + "/gradebook/regrade/" + worksheet;
    }
}
