package org.tracesheet.account.page;

import static org.tracesheet.web.Audience.ANYONE;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.credentials.FirstRunService;
import org.tracesheet.account.credentials.PasswordLinkService;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Forms;

/** The pages behind the first-run link and a password link. Opening one changes nothing. */
@Controller
@Allow(ANYONE)
class PasswordLinkController {

    private final FirstRunService firstRun;
    private final PasswordLinkService links;
    private final SessionService sessions;

    PasswordLinkController(FirstRunService firstRun, PasswordLinkService links, SessionService sessions) {
        this.firstRun = firstRun;
        this.links = links;
        this.sessions = sessions;
    }

    @GetMapping("/setup/{token}")
    ModelAndView setUpPage(@PathVariable String token) {
        firstRun.require(token);
        return new ModelAndView("account/setup", "token", token);
    }

    @HashesPasswords
    @PostMapping("/setup/{token}")
    ModelAndView setUp(
            @PathVariable String token,
            @RequestParam String name,
            @RequestParam String email,
            @RequestParam String password,
            HttpServletRequest request,
            HttpServletResponse response) {
        return Forms.submit(() -> setUpPage(token).addObject("name", name).addObject("email", email), () -> {
            sessions.signIn(firstRun.createAdmin(token, name, email, password), request, response);
            return "/";
        });
    }

    @GetMapping("/password/{token}")
    ModelAndView passwordPage(@PathVariable String token) {
        return new ModelAndView("account/password", Map.of("token", token, "account", links.open(token)));
    }

    @HashesPasswords
    @PostMapping("/password/{token}")
    ModelAndView choosePassword(
            @PathVariable String token,
            @RequestParam String password,
            HttpServletRequest request,
            HttpServletResponse response) {
        return Forms.submit(() -> passwordPage(token), () -> {
            sessions.signIn(links.use(token, password, request), request, response);
            return "/";
        });
    }
}
