package org.tracesheet.course;

import static org.tracesheet.account.Audience.ANYONE;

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
import org.tracesheet.account.Accounts;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Forms;
import org.tracesheet.account.HashesPasswords;
import org.tracesheet.account.Names;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.Sessions;
import org.tracesheet.account.Throttle;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Text;

/** The page behind a course's join link, where students enrol themselves. */
@Controller
@Allow(ANYONE)
@RequestMapping("/join/{code}")
class JoinController {

    private final Admissions admissions;
    private final Courses courses;
    private final Accounts accounts;
    private final Members members;
    private final Sessions sessions;
    private final Throttle throttle;

    JoinController(
            Admissions admissions,
            Courses courses,
            Accounts accounts,
            Members members,
            Sessions sessions,
            Throttle throttle) {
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
            return form(code, course, new Admissions.Applicant(null, null, null));
        }
        if (members.find(viewer, course.slug()).isPresent()) {
            return new ModelAndView("redirect:/courses/" + course.slug());
        }
        String email = accounts.findById(viewer.id()).map(Account::email).orElse(null);
        return form(code, course, new Admissions.Applicant(viewer.name(), null, email));
    }

    @HashesPasswords
    @PostMapping
    ModelAndView join(
            @PathVariable String code,
            Admissions.Applicant applicant,
            @RequestParam(defaultValue = "") String password,
            @Nullable Viewer viewer,
            HttpServletRequest request,
            HttpServletResponse response) {
        Course course = courseWith(code, request);
        return Forms.submit(() -> form(code, course, applicant), () -> {
            if (viewer == null) {
                sessions.signIn(admissions.joinWithPassword(course, applicant, password, request), request, response);
            } else {
                admissions.join(course, applicant, viewer);
            }
            return "/courses/" + course.slug();
        });
    }

    private Course courseWith(String typed, HttpServletRequest request) {
        String code = Names.key(typed);
        return throttle.lookUp(code, request, () -> courses.findByJoinCode(code))
                .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, Text.of("course.join.dead")));
    }

    private static ModelAndView form(String code, Course course, Admissions.Applicant applicant) {
        return new ModelAndView("course/join", Map.of("code", code, "course", course, "applicant", applicant));
    }
}
