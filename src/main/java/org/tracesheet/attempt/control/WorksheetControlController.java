package org.tracesheet.attempt.control;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.rules.RuleWording;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import org.tracesheet.worksheet.rules.Mode;
import org.tracesheet.worksheet.rules.Reveal;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** The page where staff release a worksheet's results, pause practice and grant extensions. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/worksheets/{worksheet}/control")
class WorksheetControlController {

    private final WorksheetControlService controls;
    private final SittingRepository sittings;

    WorksheetControlController(WorksheetControlService controls, SittingRepository sittings) {
        this.controls = controls;
        this.sittings = sittings;
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping
    ModelAndView show(Member member, @PathVariable String worksheet, Locale locale) {
        LiveWorksheet live = controls.worksheet(member, worksheet);
        WorksheetRules rules = live.worksheet().rules();
        boolean timed = rules.due().isPresent() || rules.timeLimit().isPresent();
        boolean releasable = rules.showMarks() == Reveal.ON_RELEASE || rules.showSolutions() == Reveal.ON_RELEASE;
        List<Enrolment> students = controls.students(member);
        return new ModelAndView("attempt/control")
                .addObject("title", live.worksheet().title())
                .addObject("path", member.worksheetPath(worksheet))
                .addObject("wording", new RuleWording(member.zone(), locale))
                .addObject("rules", rules)
                .addObject("exam", rules.mode() == Mode.EXAM)
                .addObject("running", sittings.countRunning(live.id()))
                .addObject("releasable", releasable)
                .addObject("extendable", rules.mode().counts() && timed)
                .addObject("switches", controls.switches(live))
                .addObject("students", students)
                .addObject("extensions", controls.extensions(students, live));
    }

    @PostMapping
    String set(
            Member member,
            @PathVariable String worksheet,
            @RequestParam(required = false) @Nullable Boolean released,
            @RequestParam(required = false) @Nullable Boolean pausesPractice) {
        controls.setSwitches(controls.worksheet(member, worksheet), released, pausesPractice);
        return "redirect:" + member.worksheetPath(worksheet) + "/control";
    }

    @PostMapping("/extensions")
    ModelAndView grant(
            Member member,
            @PathVariable String worksheet,
            @RequestParam long student,
            @RequestParam(defaultValue = "") String due,
            @RequestParam(defaultValue = "0") int minutes,
            Locale locale) {
        LiveWorksheet live = controls.worksheet(member, worksheet);
        Map<String, ?> typed = Map.of("chosen", student, "due", due, "minutes", minutes);
        return Forms.submit(() -> show(member, worksheet, locale).addAllObjects(typed), () -> {
            var granted = controls.grantExtension(member, live, student, due, minutes);
            Flash.notice("attempt.extension.granted", granted.name());
            return member.worksheetPath(worksheet) + "/control";
        });
    }

    @PostMapping("/extensions/{student}/revoke")
    String revoke(Member member, @PathVariable String worksheet, @PathVariable long student) {
        controls.revokeExtension(member, controls.worksheet(member, worksheet), student);
        return "redirect:" + member.worksheetPath(worksheet) + "/control";
    }
}
