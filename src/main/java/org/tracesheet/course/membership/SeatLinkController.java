package org.tracesheet.course.membership;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** The page of a seat's one-time link. Opening it changes nothing. */
@Controller
@Allow(Audience.ANYONE)
@RequestMapping("/welcome/{token}")
class SeatLinkController {

    private final AdmissionService admissions;
    private final CourseRepository courses;
    private final SessionService sessions;

    SeatLinkController(AdmissionService admissions, CourseRepository courses, SessionService sessions) {
        this.admissions = admissions;
        this.courses = courses;
        this.sessions = sessions;
    }

    @GetMapping
    ModelAndView page(@PathVariable String token) {
        Enrolment seat = admissions.getSeat(token);
        return new ModelAndView("course/welcome", Map.of("token", token, "seat", seat, "course", courseOf(seat)));
    }

    @HashesPasswords
    @PostMapping
    ModelAndView choosePassword(@PathVariable String token, @RequestParam String password) {
        return Forms.submit(() -> page(token), () -> {
            Course course = courseOf(admissions.getSeat(token));
            sessions.signIn(admissions.claimWithPassword(token, password));
            return "/courses/" + course.slug();
        });
    }

    @Allow(Audience.SIGNED_IN)
    @PostMapping("/claim")
    ModelAndView claim(@PathVariable String token, Viewer viewer) {
        return Forms.submit(
                () -> page(token),
                () -> "/courses/" + courseOf(admissions.claim(token, viewer)).slug());
    }

    private Course courseOf(Enrolment seat) {
        return courses.findById(seat.courseId()).orElseThrow();
    }
}
