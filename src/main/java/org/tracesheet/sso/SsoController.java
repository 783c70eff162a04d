package org.tracesheet.sso;

import static org.tracesheet.account.Audience.ANYONE;
import static org.tracesheet.account.Audience.SIGNED_IN;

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
import org.tracesheet.account.Allow;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.Sessions;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Text;

/** Sends people to the provider, and signs them in when they are back. The first time, it asks as whom. */
@Controller
@Allow(ANYONE)
@RequestMapping("/sso")
class SsoController {

    private final SsoSettings settings;
    private final Provider provider;
    private final Connections connections;
    private final WaitingSeats seats;
    private final Sessions sessions;
    private final Clock clock;

    SsoController(
            SsoSettings settings,
            Provider provider,
            Connections connections,
            WaitingSeats seats,
            Sessions sessions,
            Clock clock) {
        this.settings = settings;
        this.provider = provider;
        this.connections = connections;
        this.seats = seats;
        this.sessions = sessions;
        this.clock = clock;
    }

    @GetMapping
    String leave(@RequestParam(defaultValue = "/") String next, HttpServletRequest request, RedirectAttributes flash) {
        if (!settings.isOn()) {
            throw Refusal.notFound();
        }
        new Trip(Sessions.localPath(next), null, clock.instant()).keep(request);
        return provider.registration().isPresent()
                ? "redirect:" + OpenIdLogin.DEPARTURE
                : giveUp(Text.of("sso.away"), request, flash);
    }

    @GetMapping("/failed")
    String failed(HttpServletRequest request, RedirectAttributes flash) {
        return giveUp(Text.of("sso.failed"), request, flash);
    }

    @GetMapping("/back")
    ModelAndView back(@Nullable Viewer viewer, HttpServletRequest request, HttpServletResponse response) {
        Identity identity = proved(request);
        Account known = connections.accountOf(identity).orElse(null);
        if (known == null) {
            return new ModelAndView("sso/first-time", "identity", identity);
        }
        if (viewer != null && viewer.id() != known.id()) {
            Trip.end(request);
            throw new Refusal(HttpStatus.CONFLICT, Text.of("sso.another-account", known.name()));
        }
        return enter(identity, known, request, response);
    }

    @PostMapping("/new-account")
    ModelAndView createAccount(HttpServletRequest request, HttpServletResponse response) {
        Identity identity = proved(request);
        Account account = connections.accountOf(identity).orElseGet(() -> connections.createAccount(identity));
        return enter(identity, account, request, response);
    }

    /** Takes a form of its own, since another site can send a browser to the provider and back. */
    @Allow(SIGNED_IN)
    @PostMapping("/connect")
    ModelAndView connect(Viewer viewer, HttpServletRequest request, HttpServletResponse response) {
        Identity identity = proved(request);
        return enter(identity, connections.connect(identity, viewer.id()), request, response);
    }

    private ModelAndView enter(
            Identity identity, Account account, HttpServletRequest request, HttpServletResponse response) {
        String next = seats.claim(identity, account.id(), Trip.nextOf(request));
        Trip.end(request);
        sessions.signIn(account, request, response);
        return new ModelAndView("redirect:" + next);
    }

    private Identity proved(HttpServletRequest request) {
        return Trip.of(request)
                .flatMap(trip -> trip.provedAt(clock.instant()))
                .orElseThrow(() -> new Refusal(HttpStatus.BAD_REQUEST, Text.of("sso.stale")));
    }

    private static String giveUp(Text reason, HttpServletRequest request, RedirectAttributes flash) {
        flash.addFlashAttribute("trouble", reason);
        flash.addAttribute("next", Trip.nextOf(request));
        Trip.end(request);
        return "redirect:/login";
    }
}
