package org.tracesheet.sso;

import static org.tracesheet.web.Audience.ANYONE;
import static org.tracesheet.web.Audience.SIGNED_IN;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Account;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.HttpStatusException;

/** Sends people to the provider, and signs them in when they are back. The first time, it asks as whom. */
@Controller
@Allow(ANYONE)
@RequestMapping("/sso")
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

    @GetMapping
    String leave(@RequestParam(defaultValue = "/") String next, HttpServletRequest request, RedirectAttributes flash) {
        if (!settings.isOn()) {
            throw HttpStatusException.notFound();
        }
        new PendingLogin(SessionService.localPath(next), null, clock.instant()).keep(request);
        return discovery.registration().isPresent()
                ? "redirect:" + OidcLoginConfigurer.DEPARTURE
                : giveUp(Text.of("sso.away"), request, flash);
    }

    @GetMapping("/failed")
    String failed(HttpServletRequest request, RedirectAttributes flash) {
        return giveUp(Text.of("sso.failed"), request, flash);
    }

    @GetMapping("/back")
    ModelAndView back(@Nullable Viewer viewer, HttpServletRequest request, HttpServletResponse response) {
        SsoIdentity identity = proved(request);
        Account known = identities.accountOf(identity).orElse(null);
        if (known == null) {
            return new ModelAndView("sso/first-time", "identity", identity);
        }
        if (viewer != null && viewer.id() != known.id()) {
            PendingLogin.end(request);
            throw new HttpStatusException(HttpStatus.CONFLICT, Text.of("sso.another-account", known.name()));
        }
        return enter(identity, known, request, response);
    }

    @PostMapping("/new-account")
    ModelAndView createAccount(HttpServletRequest request, HttpServletResponse response) {
        SsoIdentity identity = proved(request);
        Account account = identities.accountOf(identity).orElseGet(() -> identities.createAccount(identity));
        return enter(identity, account, request, response);
    }

    /** Takes a form of its own, since another site can send a browser to the provider and back. */
    @Allow(SIGNED_IN)
    @PostMapping("/connect")
    ModelAndView connect(Viewer viewer, HttpServletRequest request, HttpServletResponse response) {
        SsoIdentity identity = proved(request);
        return enter(identity, identities.connect(identity, viewer.id()), request, response);
    }

    private ModelAndView enter(
            SsoIdentity identity, Account account, HttpServletRequest request, HttpServletResponse response) {
        String next = seats.claim(identity, account.id(), PendingLogin.nextOf(request));
        PendingLogin.end(request);
        sessions.signIn(account, request, response);
        return new ModelAndView("redirect:" + next);
    }

    private SsoIdentity proved(HttpServletRequest request) {
        return PendingLogin.of(request)
                .flatMap(login -> login.provedAt(clock.instant()))
                .orElseThrow(() -> new HttpStatusException(HttpStatus.BAD_REQUEST, Text.of("sso.stale")));
    }

    private static String giveUp(Text reason, HttpServletRequest request, RedirectAttributes flash) {
        flash.addFlashAttribute("trouble", reason);
        flash.addAttribute("next", PendingLogin.nextOf(request));
        PendingLogin.end(request);
        return "redirect:/login";
    }
}
