package org.tracesheet.attempt.control;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.page.WorksheetLayout;
import org.tracesheet.attempt.rules.RuleWording;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;
import org.tracesheet.worksheet.rules.Reveal;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** The page where staff release a worksheet, grant extensions and pause practice. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/worksheets/{worksheet}/control")
class WorksheetControlController {

    private final SittingTransactions desks;
    private final WorksheetControlRepository controls;
    private final ExtensionService extensions;
    private final PracticePause pause;

    WorksheetControlController(
            SittingTransactions desks,
            WorksheetControlRepository controls,
            ExtensionService extensions,
            PracticePause pause) {
        this.desks = desks;
        this.controls = controls;
        this.extensions = extensions;
        this.pause = pause;
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping
    ModelAndView show(Member member, @PathVariable String worksheet, Locale locale) {
        LiveWorksheet live = desks.place(member, worksheet).live();
        StudentDeadlines deadlines = SittingRef.ofClass(live).terms();
        WorksheetRules rules = deadlines.rules();
        List<Enrolment> students = extensions.students(member);
        RuleWording wording = RuleWording.of(member, locale);
        return new ModelAndView("attempt/control")
                .addObject("title", live.sheet().title())
                .addObject("path", WorksheetLayout.path(member, live))
                .addObject("wording", wording)
                .addObject("rules", rules)
                .addObject("exam", deadlines.isExam())
                .addObject("running", controls.running(live.id()))
                .addObject(
                        "releasable",
                        List.of(rules.showMarks(), rules.showSolutions()).contains(Reveal.ON_RELEASE))
                .addObject(
                        "extendable",
                        rules.mode().counts()
                                && (rules.due().isPresent() || rules.timeLimit().isPresent()))
                .addObject("switches", controls.of(live.id()))
                .addObject("students", students)
                .addObject("extensions", extensions.of(students, live));
    }

    @PostMapping
    String set(
            Member member,
            @PathVariable String worksheet,
            @RequestParam(required = false) @Nullable Boolean released,
            @RequestParam(required = false) @Nullable Boolean pausesPractice) {
        LiveWorksheet live = desks.place(member, worksheet).live();
        controls.set(live.id(), released, pausesPractice);
        pause.forget();
        return "redirect:" + here(member, live);
    }

    @PostMapping("/extensions")
    ModelAndView grant(
            Member member,
            @PathVariable String worksheet,
            @RequestParam long student,
            @RequestParam(defaultValue = "") String due,
            @RequestParam(defaultValue = "0") int minutes,
            Locale locale,
            RedirectAttributes flash) {
        LiveWorksheet live = desks.place(member, worksheet).live();
        return Forms.submit(
                () -> show(member, worksheet, locale)
                        .addObject("chosen", student)
                        .addObject("due", due)
                        .addObject("minutes", minutes),
                () -> {
                    String name = extensions
                            .grant(member, live, student, due, minutes)
                            .name();
                    flash.addFlashAttribute("notice", Text.of("attempt.extension.granted", name));
                    return here(member, live);
                });
    }

    @PostMapping("/extensions/{student}/revoke")
    String revoke(Member member, @PathVariable String worksheet, @PathVariable long student) {
        LiveWorksheet live = desks.place(member, worksheet).live();
        extensions.revoke(member, live, student);
        return "redirect:" + here(member, live);
    }

    private static String here(Member member, LiveWorksheet live) {
        return WorksheetLayout.path(member, live) + "/control";
    }
}
