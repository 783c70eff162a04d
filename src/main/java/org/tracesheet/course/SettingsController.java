package org.tracesheet.course;

import static org.tracesheet.account.Audience.INSTRUCTOR;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Forms;
import org.tracesheet.account.Site;
import org.tracesheet.language.Text;

/** A course's settings, its join link and its staff. */
@Controller
@Allow(INSTRUCTOR)
@RequestMapping("/courses/{course}/settings")
class SettingsController {

    private final Courses courses;
    private final CourseEditor editor;
    private final Enrolments enrolments;
    private final Staff staff;
    private final Site site;

    SettingsController(Courses courses, CourseEditor editor, Enrolments enrolments, Staff staff, Site site) {
        this.courses = courses;
        this.editor = editor;
        this.enrolments = enrolments;
        this.staff = staff;
        this.site = site;
    }

    @GetMapping
    ModelAndView page(Member member) {
        Course course = courses.findById(member.courseId()).orElseThrow();
        return new ModelAndView("course/settings")
                .addObject("form", SettingsForm.of(course.settings()))
                .addObject("inFolder", course.isInFolder())
                .addObject("zones", SettingsForm.ZONES)
                .addObject("joinLink", course.joinPath().map(site::address).orElse(null))
                .addObject("staff", enrolments.staffOf(course.id()));
    }

    @PostMapping
    ModelAndView save(Member member, @RequestParam Map<String, String> fields, RedirectAttributes flash) {
        SettingsForm typed = SettingsForm.typed(fields);
        return Forms.submit(() -> page(member).addObject("form", typed), () -> {
            editor.change(member, typed.settings());
            return back(member, flash, "notice", Text.of("course.settings.saved"));
        });
    }

    @PostMapping("/join-link")
    String switchJoining(Member member, @RequestParam boolean on, RedirectAttributes flash) {
        editor.update(member.courseId(), on ? Course::renewJoinCode : Course::closeJoining);
        return "redirect:"
                + back(member, flash, "notice", Text.of(on ? "course.joining.renewed" : "course.joining.closed"));
    }

    @PostMapping("/staff")
    ModelAndView invite(Member member, Staff.Invitation invitation, RedirectAttributes flash) {
        return Forms.submit(
                () -> page(member).addObject("invitation", invitation),
                () -> back(member, flash, "issued", staff.invite(member, invitation)));
    }

    @PostMapping("/staff/{id}/link")
    ModelAndView reissue(Member member, @PathVariable long id, RedirectAttributes flash) {
        return Forms.submit(() -> page(member), () -> back(member, flash, "issued", staff.reissue(member, id)));
    }

    @PostMapping("/staff/{id}/remove")
    ModelAndView remove(Member member, @PathVariable long id, RedirectAttributes flash) {
        return Forms.submit(
                () -> page(member),
                () -> back(
                        member,
                        flash,
                        "notice",
                        Text.of("course.staff.removed", staff.remove(member, id).name())));
    }

    private static String back(Member member, RedirectAttributes flash, String name, Object outcome) {
        flash.addFlashAttribute(name, outcome);
        return member.path() + "/settings";
    }
}
