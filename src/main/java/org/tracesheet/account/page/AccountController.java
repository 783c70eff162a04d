package org.tracesheet.account.page;

import static org.tracesheet.web.Audience.SIGNED_IN;
import static org.tracesheet.web.Audience.TEACHER;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.account.credentials.ApiTokenRepository;
import org.tracesheet.account.credentials.PasswordService;
import org.tracesheet.language.Text;
import org.tracesheet.security.HashesPasswords;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Forms;
import org.tracesheet.web.LanguageResolver;
import org.tracesheet.web.SignInRequiredException;

/** A person's own name, language, password and API tokens. */
@Controller
@Allow(SIGNED_IN)
@RequestMapping("/account")
class AccountController {

    private final AccountRepository accounts;
    private final PasswordService passwords;
    private final ApiTokenRepository tokens;
    private final SessionService sessions;
    private final LanguageResolver languages;

    AccountController(
            AccountRepository accounts,
            PasswordService passwords,
            ApiTokenRepository tokens,
            SessionService sessions,
            LanguageResolver languages) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
        this.sessions = sessions;
        this.languages = languages;
    }

    @GetMapping
    ModelAndView page(Viewer viewer) {
        Account account = accountOf(viewer);
        return new ModelAndView("account/account")
                .addObject("account", account)
                .addObject("chosen", account.language())
                .addObject("tokens", tokens.of(viewer.id()));
    }

    @PostMapping
    ModelAndView change(
            Viewer viewer,
            @RequestParam String name,
            @RequestParam(defaultValue = "") String language,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        return Forms.submit(() -> page(viewer), () -> {
            String tag = languages.offered(language).map(Locale::toLanguageTag).orElse(null);
            accounts.changeName(viewer.id(), Names.name(name));
            accounts.changeLanguage(viewer.id(), tag);
            LanguageResolver.remember(tag == null ? "" : tag, request, response);
            return done(flash, "account.saved");
        });
    }

    @HashesPasswords
    @PostMapping("/password")
    ModelAndView changePassword(
            Viewer viewer,
            @RequestParam String current,
            @RequestParam String password,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        return Forms.submit(() -> page(viewer), () -> {
            sessions.signIn(passwords.change(viewer.id(), current, password, request), request, response);
            return done(flash, "account.password.changed");
        });
    }

    @Allow(TEACHER)
    @PostMapping("/tokens")
    ModelAndView issueToken(Viewer viewer, @RequestParam String label, RedirectAttributes flash) {
        return Forms.submit(() -> page(viewer), () -> {
            flash.addFlashAttribute("newToken", tokens.issue(viewer.id(), label));
            return "/account#tokens";
        });
    }

    @PostMapping("/tokens/{id}/revoke")
    String revokeToken(Viewer viewer, @PathVariable long id, RedirectAttributes flash) {
        tokens.revoke(viewer.id(), id);
        return "redirect:" + done(flash, "account.tokens.revoked");
    }

    private Account accountOf(Viewer viewer) {
        return accounts.findById(viewer.id()).orElseThrow(SignInRequiredException::new);
    }

    private static String done(RedirectAttributes flash, String key) {
        flash.addFlashAttribute("notice", Text.of(key));
        return "/account";
    }
}
