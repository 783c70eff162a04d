package org.tracesheet.account;

import static org.tracesheet.account.Audience.ANYONE;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The pages behind the first-run link and a password link. Opening one changes nothing. */
@Controller
@Allow(ANYONE)
class LinkController {

    private final FirstRun firstRun;
    private final PasswordLinks links;
    private final Sessions sessions;

    LinkController(FirstRun firstRun, PasswordLinks links, Sessions sessions) {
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
