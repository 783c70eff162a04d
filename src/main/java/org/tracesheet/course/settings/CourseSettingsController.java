package org.tracesheet.course.settings;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.membership.StaffService;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import org.tracesheet.web.PublicUrl;

/** The page of a course's settings, join link and staff. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/settings")
class CourseSettingsController {

    private final CourseRepository courses;
    private final CourseService courseService;
    private final StaffService staff;
    private final PublicUrl publicUrl;

    CourseSettingsController(
            CourseRepository courses, CourseService courseService, StaffService staff, PublicUrl publicUrl) {
        this.courses = courses;
        this.courseService = courseService;
        this.staff = staff;
        this.publicUrl = publicUrl;
    }

    @GetMapping
    ModelAndView page(Member member) {
        Course course = courses.findById(member.courseId()).orElseThrow();
        return new ModelAndView("course/settings")
                .addObject("form", CourseSettingsForm.of(course.settings()))
                .addObject("inFolder", course.isInFolder())
                .addObject("joinLink", course.joinPath().map(publicUrl::of).orElse(null))
                .addObject("staff", staff.findAll(course.id()));
    }

    @PostMapping
    ModelAndView save(Member member, @RequestParam Map<String, String> fields) {
        CourseSettingsForm form = CourseSettingsForm.of(fields);
        return Forms.submit(() -> page(member).addObject("form", form), () -> {
            courseService.changeSettings(member, form.settings());
            Flash.notice("course.settings.saved");
            return path(member);
        });
    }

    @PostMapping("/join-link")
    String switchJoining(Member member, @RequestParam boolean on) {
        courseService.update(member.courseId(), on ? Course::renewJoinCode : Course::closeJoining);
        Flash.notice(on ? "course.joining.renewed" : "course.joining.closed");
        return "redirect:" + path(member);
    }

    @PostMapping("/staff")
    ModelAndView invite(Member member, StaffService.StaffInvitation invitation) {
        return Forms.submit(() -> page(member).addObject("invitation", invitation), () -> {
            Flash.put("issued", staff.invite(member, invitation));
            return path(member);
        });
    }

    @PostMapping("/staff/{id}/link")
    ModelAndView reissueLink(Member member, @PathVariable long id) {
        return Forms.submit(() -> page(member), () -> {
            Flash.put("issued", staff.reissueLink(member, id));
            return path(member);
        });
    }

    @PostMapping("/staff/{id}/remove")
    ModelAndView remove(Member member, @PathVariable long id) {
        return Forms.submit(() -> page(member), () -> {
            Flash.notice("course.staff.removed", staff.remove(member, id).name());
            return path(member);
        });
    }

    private static String path(Member member) {
        return member.path() + "/settings";
    }
}
