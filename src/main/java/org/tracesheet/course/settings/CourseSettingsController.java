package org.tracesheet.course.settings;

import static org.tracesheet.web.Audience.INSTRUCTOR;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.membership.StaffService;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Forms;
import org.tracesheet.web.PublicUrl;

/** A course's settings, its join link and its staff. */
@Controller
@Allow(INSTRUCTOR)
@RequestMapping("/courses/{course}/settings")
class CourseSettingsController {

    private final CourseRepository courses;
    private final CourseService editor;
    private final EnrolmentRepository enrolments;
    private final StaffService staff;
    private final PublicUrl publicUrl;

    CourseSettingsController(
            CourseRepository courses,
            CourseService editor,
            EnrolmentRepository enrolments,
            StaffService staff,
            PublicUrl publicUrl) {
        this.courses = courses;
        this.editor = editor;
        this.enrolments = enrolments;
        this.staff = staff;
        this.publicUrl = publicUrl;
    }

    @GetMapping
    ModelAndView page(Member member) {
        Course course = courses.findById(member.courseId()).orElseThrow();
        return new ModelAndView("course/settings")
                .addObject("form", CourseSettingsForm.of(course.settings()))
                .addObject("inFolder", course.isInFolder())
                .addObject("zones", CourseSettingsForm.ZONES)
                .addObject("joinLink", course.joinPath().map(publicUrl::of).orElse(null))
                .addObject("staff", enrolments.findStaff(course.id()));
    }

    @PostMapping
    ModelAndView save(Member member, @RequestParam Map<String, String> fields, RedirectAttributes flash) {
        CourseSettingsForm typed = CourseSettingsForm.typed(fields);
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
    ModelAndView invite(Member member, StaffService.StaffInvitation staffInvitation, RedirectAttributes flash) {
        return Forms.submit(
                () -> page(member).addObject("invitation", staffInvitation),
                () -> back(member, flash, "issued", staff.invite(member, staffInvitation)));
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
