package org.tracesheet.course.membership;

import static org.tracesheet.web.Audience.ANYONE;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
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
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.MemberService;
import org.tracesheet.language.Text;
import org.tracesheet.security.GuessThrottle;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Forms;
import org.tracesheet.web.HttpStatusException;

/** The page behind a course's join link, where students enrol themselves. */
@Controller
@Allow(ANYONE)
@RequestMapping("/join/{code}")
class JoinController {

    private final AdmissionService admissions;
    private final CourseRepository courses;
    private final AccountRepository accounts;
    private final MemberService members;
    private final SessionService sessions;
    private final GuessThrottle throttle;

    JoinController(
            AdmissionService admissions,
            CourseRepository courses,
            AccountRepository accounts,
            MemberService members,
            SessionService sessions,
            GuessThrottle throttle) {
        this.admissions = admissions;
        this.courses = courses;
        this.accounts = accounts;
        this.members = members;
        this.sessions = sessions;
        this.throttle = throttle;
    }

    @GetMapping
    ModelAndView page(@PathVariable String code, @Nullable Viewer viewer, HttpServletRequest request) {
        Course course = courseWith(code, request);
        if (viewer == null) {
            return form(code, course, new AdmissionService.JoinForm(null, null, null));
        }
        if (members.find(viewer, course.slug()).isPresent()) {
            return new ModelAndView("redirect:/courses/" + course.slug());
        }
        String email = accounts.findById(viewer.id()).map(Account::email).orElse(null);
        return form(code, course, new AdmissionService.JoinForm(viewer.name(), null, email));
    }

    @HashesPasswords
    @PostMapping
    ModelAndView join(
            @PathVariable String code,
            AdmissionService.JoinForm joinForm,
            @RequestParam(defaultValue = "") String password,
            @Nullable Viewer viewer,
            HttpServletRequest request,
            HttpServletResponse response) {
        Course course = courseWith(code, request);
        return Forms.submit(() -> form(code, course, joinForm), () -> {
            if (viewer == null) {
                sessions.signIn(admissions.joinWithPassword(course, joinForm, password, request), request, response);
            } else {
                admissions.join(course, joinForm, viewer);
            }
            return "/courses/" + course.slug();
        });
    }

    private Course courseWith(String typed, HttpServletRequest request) {
        String code = Names.normalise(typed);
        return throttle.lookUp(code, request, () -> courses.findByJoinCode(code))
                .orElseThrow(() -> new HttpStatusException(HttpStatus.NOT_FOUND, Text.of("course.join.dead")));
    }

    private static ModelAndView form(String code, Course course, AdmissionService.JoinForm joinForm) {
        return new ModelAndView("course/join", Map.of("code", code, "course", course, "applicant", joinForm));
    }
}
