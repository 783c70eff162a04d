package org.tracesheet.sso;

import static org.tracesheet.web.Audience.ANYONE;
import static org.tracesheet.web.Audience.SIGNED_IN;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Account;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.Requests;

/** Sends people to the provider and signs them in when they are back, and connects or disconnects their account. */
@Controller
@Allow(ANYONE)
class SsoController {

    private final SsoProperties settings;
    private final ProviderDiscovery discovery;
    private final SsoIdentityRepository identities;
    private final SeatClaimService seats;
    private final SessionService sessions;
    private final Clock clock;

    SsoController(
            SsoProperties settings,
            ProviderDiscovery discovery,
            SsoIdentityRepository identities,
            SeatClaimService seats,
            SessionService sessions,
            Clock clock) {
        this.settings = settings;
        this.discovery = discovery;
        this.identities = identities;
        this.seats = seats;
        this.sessions = sessions;
        this.clock = clock;
    }

    @GetMapping("/sso")
    String start(
            @RequestParam(defaultValue = "/") String next, HttpServletRequest request, RedirectAttributes redirect) {
        requireOn();
        new PendingLogin(Requests.localPath(next), null, clock.instant()).save(request);
        return discovery.registration().isPresent()
                ? "redirect:" + OidcLoginConfigurer.AUTHORIZATION_PATH
                : backToLogin(Text.of("sso.away"), request, redirect);
    }

    @GetMapping("/sso/failed")
    String failed(HttpServletRequest request, RedirectAttributes redirect) {
        return backToLogin(Text.of("sso.failed"), request, redirect);
    }

    /** A first-time user is asked which account is to be theirs. */
    @GetMapping("/sso/back")
    ModelAndView back(@Nullable Viewer viewer, HttpServletRequest request) {
        SsoIdentity identity = requireIdentity(request);
        Account known = identities.findAccount(identity).orElse(null);
        if (known == null) {
            return new ModelAndView("sso/first-time", "identity", identity);
        }
        if (viewer != null && viewer.id() != known.id()) {
            PendingLogin.clear(request);
            throw new HttpStatusException(HttpStatus.CONFLICT, "sso.another-account", known.name());
        }
        return signIn(identity, known, request);
    }

    @PostMapping("/sso/new-account")
    ModelAndView createAccount(HttpServletRequest request) {
        SsoIdentity identity = requireIdentity(request);
        Account account = identities.findAccount(identity).orElseGet(() -> identities.createAccount(identity));
        return signIn(identity, account, request);
    }

    /** A separate form, with a CSRF token, since another site can send a browser to the provider and back. */
    @Allow(SIGNED_IN)
    @PostMapping("/sso/connect")
    ModelAndView connect(Viewer viewer, HttpServletRequest request) {
        SsoIdentity identity = requireIdentity(request);
        return signIn(identity, identities.connect(identity, viewer.id()), request);
    }

    @Allow(SIGNED_IN)
    @GetMapping("/account/sso")
    ModelAndView connectionPage(Viewer viewer) {
        requireOn();
        return new ModelAndView("sso/connection", "signInWith", settings.signInLabel())
                .addObject("connected", identities.isConnected(viewer.id()));
    }

    @Allow(SIGNED_IN)
    @PostMapping("/account/sso/disconnect")
    ModelAndView disconnect(Viewer viewer) {
        return Forms.submit(() -> connectionPage(viewer), () -> {
            identities.disconnect(viewer.id());
            return "/account/sso";
        });
    }

    private void requireOn() {
        if (!settings.isOn()) {
            throw HttpStatusException.notFound();
        }
    }

    private ModelAndView signIn(SsoIdentity identity, Account account, HttpServletRequest request) {
        String next = seats.claim(identity, account.id(), PendingLogin.nextOf(request));
        PendingLogin.clear(request);
        sessions.signIn(account);
        return new ModelAndView("redirect:" + next);
    }

    private SsoIdentity requireIdentity(HttpServletRequest request) {
        return PendingLogin.of(request)
                .flatMap(login -> login.identityAt(clock.instant()))
                .orElseThrow(() -> new HttpStatusException(HttpStatus.BAD_REQUEST, "sso.stale"));
    }

    private static String backToLogin(Text reason, HttpServletRequest request, RedirectAttributes redirect) {
        Flash.put("trouble", reason);
        redirect.addAttribute("next", PendingLogin.nextOf(request));
        PendingLogin.clear(request);
        return "redirect:/login";
    }
}
