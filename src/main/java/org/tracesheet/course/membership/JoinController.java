package org.tracesheet.course.membership;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Names;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.MemberService;
import org.tracesheet.course.membership.AdmissionService.JoinForm;
import org.tracesheet.security.GuessThrottle;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.Requests;

/** The page of a course's join link, where students enrol themselves. */
@Controller
@Allow(Audience.ANYONE)
@RequestMapping("/join/{code}")
class JoinController {

    private final AdmissionService admissions;
    private final CourseRepository courses;
    private final MemberService members;
    private final SessionService sessions;
    private final GuessThrottle throttle;

    JoinController(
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

    @GetMapping
    ModelAndView page(@PathVariable String code, @Nullable Viewer viewer) {
        Course course = getCourse(code);
        if (viewer != null && members.find(viewer, course.slug()).isPresent()) {
            return new ModelAndView("redirect:/courses/" + course.slug());
        }
        return show(code, course, viewer == null ? new JoinForm(null, null, null) : admissions.prefilledForm(viewer));
    }

    @HashesPasswords
    @PostMapping
    ModelAndView join(
            @PathVariable String code,
            JoinForm form,
            @RequestParam(defaultValue = "") String password,
            @Nullable Viewer viewer) {
        Course course = getCourse(code);
        return Forms.submit(() -> show(code, course, form), () -> {
            if (viewer == null) {
                sessions.signIn(admissions.joinWithPassword(course, form, password));
            } else {
                admissions.join(course, form, viewer);
            }
            return "/courses/" + course.slug();
        });
    }

    private Course getCourse(String typedCode) {
        String code = Names.normalise(typedCode);
        return throttle.lookUp(code, Requests.current(), () -> courses.findByJoinCode(code))
                .orElseThrow(() -> new HttpStatusException(HttpStatus.NOT_FOUND, "course.join.dead"));
    }

    private static ModelAndView show(String code, Course course, JoinForm form) {
        return new ModelAndView("course/join", Map.of("code", code, "course", course, "form", form));
    }
}
