package org.tracesheet.gradebook;

import java.util.Locale;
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
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;

/** The gradebook’s pages about one student: their worksheets, one of those, and one submission. */
@Controller
@Allow(Audience.ASSISTANT)
@RequestMapping("/courses/{course}/gradebook")
class StudentController {

    private final StudentWork work;
    private final Submissions submissions;
    private final Adjustments adjustments;
    private final ChangeLog log;

    StudentController(StudentWork work, Submissions submissions, Adjustments adjustments, ChangeLog log) {
        this.work = work;
        this.submissions = submissions;
        this.adjustments = adjustments;
        this.log = log;
    }

    @GetMapping("/students/{seat}")
    ModelAndView report(Member member, @PathVariable long seat, @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView("gradebook/student", "report", work.report(member.courseId(), seat))
                .addObject("log", log.page(member.courseId(), seat, "", page));
    }

    @GetMapping("/students/{seat}/{worksheet}")
    ModelAndView paper(
            Member member,
            @PathVariable long seat,
            @PathVariable String worksheet,
            @RequestParam(defaultValue = "1") int page,
            Adjustments.Request typed) {
        return new ModelAndView("gradebook/paper", "paper", work.paper(member.courseId(), seat, worksheet))
                .addObject("typed", typed)
                .addObject("log", log.page(member.courseId(), seat, worksheet, page));
    }

    @Allow(Audience.INSTRUCTOR)
    @PostMapping("/students/{seat}/{worksheet}")
    ModelAndView adjust(
            Member member,
            @PathVariable long seat,
            @PathVariable String worksheet,
            Adjustments.Request typed,
            RedirectAttributes next) {
        return Forms.submit(() -> paper(member, seat, worksheet, 1, typed), () -> {
            Changes.Move move = adjustments.make(member, seat, worksheet, typed);
            next.addFlashAttribute(
                    "notice",
                    Text.of(
                            "gradebook.adjust.done",
                            move.before().text(),
                            move.after().text()));
            return member.path() + "/gradebook/students/" + seat + "/" + worksheet;
        });
    }

    @GetMapping("/submissions/{id}")
    ModelAndView submission(Member member, @PathVariable long id, Locale locale) {
        Submissions.Opened opened = submissions.open(member.courseId(), id);
        return new ModelAndView("gradebook/submission", "opened", opened)
                .addObject("sheet", opened.answer().sheet(locale));
    }
}
