package org.tracesheet.sso;

import static org.tracesheet.account.Audience.SIGNED_IN;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Forms;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Text;

/** Where people see whether single sign-on opens their account, and change that. */
@Controller
@Allow(SIGNED_IN)
@RequestMapping("/account/sso")
class ConnectionController {

    private final SsoSettings settings;
    private final Connections connections;

    ConnectionController(SsoSettings settings, Connections connections) {
        this.settings = settings;
        this.connections = connections;
    }

    @GetMapping
    ModelAndView page(Viewer viewer) {
        if (!settings.isOn()) {
            throw Refusal.notFound();
        }
        return new ModelAndView("sso/connection")
                .addObject("signInWith", Text.of("sso.sign-in", settings.title()))
                .addObject("connected", connections.isConnected(viewer.id()));
    }

    @PostMapping("/disconnect")
    ModelAndView disconnect(Viewer viewer) {
        return Forms.submit(() -> page(viewer), () -> {
            connections.disconnect(viewer.id());
            return "/account/sso";
        });
    }
}
