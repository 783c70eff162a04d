package org.tracesheet.course.membership;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Names;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.MemberService;
import org.tracesheet.course.membership.AdmissionService.JoinForm;
import org.tracesheet.security.GuessThrottle;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.Requests;

/** The pages of a seat's one-time link and of a course's join link. Opening one changes nothing. */
@Controller
@Allow(Audience.ANYONE)
class AdmissionController {

    private final AdmissionService admissions;
    private final CourseRepository courses;
    private final MemberService members;
    private final SessionService sessions;
    private final GuessThrottle throttle;

    AdmissionController(
            AdmissionService admissions,
            CourseRepository courses,
            MemberService members,
            SessionService sessions,
            GuessThrottle throttle) {
        this.admissions = admissions;
        this.courses = courses;
        this.members = members;
        this.sessions = sessions;
        this.throttle = throttle;
    }

    @GetMapping("/welcome/{token}")
    ModelAndView welcomePage(@PathVariable String token) {
        Enrolment seat = admissions.getSeat(token);
        return new ModelAndView("course/welcome", Map.of("token", token, "seat", seat, "course", courseOf(seat)));
    }

    @HashesPasswords
    @PostMapping("/welcome/{token}")
    ModelAndView claimWithPassword(@PathVariable String token, @RequestParam String password) {
        return Forms.submit(() -> welcomePage(token), () -> {
            Course course = courseOf(admissions.getSeat(token));
            sessions.signIn(admissions.claimWithPassword(token, password));
            return course.path();
        });
    }

    @Allow(Audience.SIGNED_IN)
    @PostMapping("/welcome/{token}/claim")
    ModelAndView claim(@PathVariable String token, Viewer viewer) {
        return Forms.submit(
                () -> welcomePage(token),
                () -> courseOf(admissions.claim(token, viewer)).path());
    }

    @GetMapping("/join/{code}")
    ModelAndView joinPage(@PathVariable String code, @Nullable Viewer viewer) {
        Course course = getCourse(code);
        if (viewer != null && members.find(viewer, course.slug()).isPresent()) {
            return new ModelAndView("redirect:" + course.path());
        }
        return joinForm(code, course, viewer == null ? JoinForm.EMPTY : admissions.prefilledForm(viewer));
    }

    @HashesPasswords
    @PostMapping("/join/{code}")
    ModelAndView join(
            @PathVariable String code,
            JoinForm form,
            @RequestParam(defaultValue = "") String password,
            @Nullable Viewer viewer) {
        Course course = getCourse(code);
        return Forms.submit(() -> joinForm(code, course, form), () -> {
            if (viewer == null) {
                sessions.signIn(admissions.joinWithPassword(course, form, password));
            } else {
                admissions.join(course, form, viewer);
            }
            return course.path();
        });
    }

    private Course courseOf(Enrolment seat) {
        return courses.findById(seat.courseId()).orElseThrow();
    }

    private Course getCourse(String typedCode) {
        String code = Names.normalise(typedCode);
        return throttle.lookUp(code, Requests.current(), () -> courses.findByJoinCode(code))
                .orElseThrow(() -> new HttpStatusException(HttpStatus.NOT_FOUND, "course.join.dead"));
    }

    private static ModelAndView joinForm(String code, Course course, JoinForm form) {
        return new ModelAndView("course/join", Map.of("code", code, "course", course, "form", form));
    }
}
