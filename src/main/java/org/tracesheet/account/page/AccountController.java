package org.tracesheet.account.page;

import java.util.Locale;
import java.util.Map;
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
import org.tracesheet.account.credentials.ApiTokenRepository;
import org.tracesheet.account.credentials.PasswordService;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import org.tracesheet.web.LanguageResolver;
import org.tracesheet.web.Requests;
import org.tracesheet.web.SignInRequiredException;

/** The page where people change their own name, language, password and API tokens. */
@Controller
@Allow(Audience.SIGNED_IN)
@RequestMapping("/account")
class AccountController {

    private final AccountRepository accounts;
    private final PasswordService passwords;
    private final ApiTokenRepository apiTokens;
    private final SessionService sessions;

    AccountController(
            AccountRepository accounts,
            PasswordService passwords,
            ApiTokenRepository apiTokens,
            SessionService sessions) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.apiTokens = apiTokens;
        this.sessions = sessions;
    }

    @GetMapping
    ModelAndView page(Viewer viewer) {
        Account account = accounts.findById(viewer.id()).orElseThrow(SignInRequiredException::new);
        return new ModelAndView(
                "account/account", Map.of("account", account, "tokens", apiTokens.findAll(viewer.id())));
    }

    @PostMapping
    ModelAndView save(Viewer viewer, @RequestParam String name, @RequestParam(defaultValue = "") String language) {
        return Forms.submit(() -> page(viewer), () -> {
            String tag = LanguageResolver.supported(language)
                    .map(Locale::toLanguageTag)
                    .orElse(null);
            accounts.changeName(viewer.id(), Names.name(name));
            accounts.changeLanguage(viewer.id(), tag);
            LanguageResolver.remember(tag, Requests.current(), Requests.currentResponse());
            Flash.notice("account.saved");
            return "/account";
        });
    }

    @HashesPasswords
    @PostMapping("/password")
    ModelAndView changePassword(Viewer viewer, @RequestParam String current, @RequestParam String password) {
        return Forms.submit(() -> page(viewer), () -> {
            sessions.signIn(passwords.change(viewer.id(), current, password));
            Flash.notice("account.password.changed");
            return "/account";
        });
    }

    @Allow(Audience.TEACHER)
    @PostMapping("/tokens")
    ModelAndView issueToken(Viewer viewer, @RequestParam String label) {
        return Forms.submit(() -> page(viewer), () -> {
            Flash.put("newToken", apiTokens.issue(viewer.id(), label));
            return "/account#tokens";
        });
    }

    @PostMapping("/tokens/{id}/revoke")
    String revokeToken(Viewer viewer, @PathVariable long id) {
        apiTokens.revoke(viewer.id(), id);
        Flash.notice("account.tokens.revoked");
        return "redirect:/account";
    }
}
