package org.tracesheet.sso;

import static org.tracesheet.web.Audience.SIGNED_IN;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Forms;
import org.tracesheet.web.HttpStatusException;

/** The page on which people connect single sign-on to their account, or disconnect it. */
@Controller
@Allow(SIGNED_IN)
@RequestMapping("/account/sso")
class SsoAccountController {

    private final SsoProperties settings;
    private final SsoIdentityRepository identities;

    SsoAccountController(SsoProperties settings, SsoIdentityRepository identities) {
        this.settings = settings;
        this.identities = identities;
    }

    @GetMapping
    ModelAndView page(Viewer viewer) {
        if (!settings.isOn()) {
            throw HttpStatusException.notFound();
        }
        return new ModelAndView("sso/connection")
                .addObject("signInWith", Text.of("sso.sign-in", settings.title()))
                .addObject("connected", identities.isConnected(viewer.id()));
    }

    @PostMapping("/disconnect")
    ModelAndView disconnect(Viewer viewer) {
        return Forms.submit(() -> page(viewer), () -> {
            identities.disconnect(viewer.id());
            return "/account/sso";
        });
    }
}
