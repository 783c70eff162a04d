package org.tracesheet.account.page;

import static org.tracesheet.web.Audience.ANYONE;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.credentials.FirstRunService;
import org.tracesheet.account.credentials.PasswordService;
import org.tracesheet.language.Text;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Forms;

@Controller
@Allow(ANYONE)
class SignInController {

    private final PasswordService passwords;
    private final SessionService sessions;
    private final FirstRunService firstRun;

    SignInController(PasswordService passwords, SessionService sessions, FirstRunService firstRun) {
        this.passwords = passwords;
        this.sessions = sessions;
        this.firstRun = firstRun;
    }

    @GetMapping("/login")
    ModelAndView page(
            @RequestParam(defaultValue = "/") String next,
            @RequestParam(name = "signed-out", required = false) @Nullable String signedOut) {
        ModelAndView page = form(next, "");
        return signedOut == null ? page : page.addObject("notice", Text.of("account.signed-out"));
    }

    @HashesPasswords
    @PostMapping("/login")
    ModelAndView signIn(
            @RequestParam String username,
            @RequestParam String password,
            @RequestParam(defaultValue = "/") String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        return Forms.submit(() -> form(next, username), () -> {
            sessions.signIn(passwords.signIn(username, password, request), request, response);
            return SessionService.localPath(next);
        });
    }

    private ModelAndView form(String next, String username) {
        return new ModelAndView("account/sign-in")
                .addObject("next", SessionService.localPath(next))
                .addObject("username", username)
                .addObject("unclaimed", firstRun.isOpen());
    }
}
