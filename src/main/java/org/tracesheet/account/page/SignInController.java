package org.tracesheet.account.page;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.credentials.FirstRunService;
import org.tracesheet.account.credentials.PasswordLinkService;
import org.tracesheet.account.credentials.PasswordService;
import org.tracesheet.language.Text;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;
import org.tracesheet.web.Requests;

/** The pages that end in a session: signing in, a password link and the first-run link. Opening one changes nothing. */
@Controller
@Allow(Audience.ANYONE)
class SignInController {

    private final PasswordService passwords;
    private final PasswordLinkService links;
    private final FirstRunService firstRun;
    private final SessionService sessions;

    SignInController(
            PasswordService passwords, PasswordLinkService links, FirstRunService firstRun, SessionService sessions) {
        this.passwords = passwords;
        this.links = links;
        this.firstRun = firstRun;
        this.sessions = sessions;
    }

    @GetMapping("/login")
    ModelAndView signInPage(
            @RequestParam(defaultValue = "/") String next,
            @RequestParam(name = "signed-out", required = false) @Nullable String signedOut) {
        var page = new ModelAndView(
                "account/sign-in", Map.of("next", Requests.localPath(next), "needsAdmin", firstRun.needsAdmin()));
        return signedOut == null ? page : page.addObject("notice", Text.of("account.signed-out"));
    }

    @HashesPasswords
    @PostMapping("/login")
    ModelAndView signIn(
            @RequestParam String username,
            @RequestParam String password,
            @RequestParam(defaultValue = "/") String next) {
        return Forms.submit(() -> signInPage(next, null).addObject("username", username), () -> {
            sessions.signIn(passwords.authenticate(username, password));
            return Requests.localPath(next);
        });
    }

    @GetMapping("/password/{token}")
    ModelAndView passwordPage(@PathVariable String token) {
        return new ModelAndView("account/password", Map.of("token", token, "account", links.getAccount(token)));
    }

    @HashesPasswords
    @PostMapping("/password/{token}")
    ModelAndView choosePassword(@PathVariable String token, @RequestParam String password) {
        return Forms.submit(() -> passwordPage(token), () -> {
            sessions.signIn(links.use(token, password));
            return "/";
        });
    }

    @GetMapping("/setup/{token}")
    ModelAndView setUpPage(@PathVariable String token) {
        firstRun.requireLiveLink(token);
        return new ModelAndView("account/setup", "token", token);
    }

    @HashesPasswords
    @PostMapping("/setup/{token}")
    ModelAndView setUp(
            @PathVariable String token,
            @RequestParam String name,
            @RequestParam String email,
            @RequestParam String password) {
        return Forms.submit(() -> setUpPage(token).addObject("name", name).addObject("email", email), () -> {
            sessions.signIn(firstRun.createAdmin(token, name, email, password));
            return "/";
        });
    }
}
