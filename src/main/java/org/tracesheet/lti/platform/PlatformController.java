package org.tracesheet.lti.platform;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.language.Text;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.Platform;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;
import org.tracesheet.web.PublicUrl;

/** The administrator's pages: the registered LMSs, and our keys. */
@Controller
@Allow(Audience.ADMIN)
@RequestMapping("/admin/lti")
class PlatformController {
    /** @param asking the deployments that wait for approval */
    record PlatformView(Platform platform, List<String> asking) {}

    private final PlatformRepository platforms;
    private final DynamicRegistrationService registration;
    private final ToolKeyRepository keys;
    private final PublicUrl publicUrl;

    PlatformController(
            PlatformRepository platforms,
            DynamicRegistrationService registration,
            ToolKeyRepository keys,
            PublicUrl publicUrl) {
        this.platforms = platforms;
        this.registration = registration;
        this.keys = keys;
        this.publicUrl = publicUrl;
    }

    @GetMapping
    ModelAndView page() {
        List<PlatformView> listed = platforms.all().stream()
                .map(platform -> new PlatformView(platform, platforms.deployments(platform.id(), false)))
                .toList();
        return new ModelAndView("lti/platforms")
                .addObject("listed", listed)
                .addObject("base", publicUrl.of("/lti/"))
                .addObject("keys", keys.all())
                .addObject("signing", keys.signing().id());
    }

    /** The id of a new one is 0. */
    @GetMapping("/platforms/{id}")
    ModelAndView edit(@PathVariable long id) {
        return form(id == 0 ? Platform.BLANK : platforms.get(id), platforms.deployments(id, true));
    }

    @PostMapping("/platforms/{id}")
    ModelAndView save(@PathVariable long id, @RequestParam Map<String, String> sent, RedirectAttributes flash) {
        UnaryOperator<String> field = name -> sent.getOrDefault(name, "").strip();
        Platform typed = new Platform(
                id,
                field.apply("name"),
                field.apply("issuer"),
                field.apply("clientId"),
                field.apply("authorizationUrl"),
                field.apply("tokenUrl"),
                field.apply("keySetUrl"),
                field.apply("audience"));
        List<String> deployments = field.apply("deployments")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        return Forms.submit(() -> form(typed, deployments), () -> {
            platforms.save(typed, deployments);
            return done(flash, Text.of("lti.platform.saved"));
        });
    }

    @PostMapping("/platforms/{id}/deployments")
    String approveDeployment(@PathVariable long id, @RequestParam String deployment, RedirectAttributes flash) {
        platforms.approve(id, deployment);
        return "redirect:" + done(flash, Text.of("lti.platform.saved"));
    }

    @PostMapping("/platforms/{id}/remove")
    String remove(@PathVariable long id, RedirectAttributes flash) {
        platforms.remove(id);
        return "redirect:" + done(flash, Text.of("lti.platform.removed"));
    }

    @GetMapping("/approve")
    ModelAndView request(@RequestParam String configuration, @RequestParam(defaultValue = "") String token) {
        String host = LmsUrls.checked(configuration).getAuthority();
        return new ModelAndView("lti/approve", Map.of("host", host, "configuration", configuration, "token", token));
    }

    @PostMapping("/approve")
    ModelAndView approve(
            @RequestParam String configuration,
            @RequestParam(defaultValue = "") String token,
            RedirectAttributes flash) {
        return Forms.submit(() -> request(configuration, token), () -> {
            registration.register(configuration, token);
            return done(flash, Text.of("lti.register.done"));
        });
    }

    @PostMapping("/keys")
    String addKey(RedirectAttributes flash) {
        keys.add();
        return "redirect:" + done(flash, Text.of("lti.keys.added"));
    }

    @PostMapping("/keys/{id}/withdraw")
    String withdrawKey(@PathVariable long id, RedirectAttributes flash) {
        keys.withdraw(id);
        return "redirect:" + done(flash, Text.of("lti.keys.withdrawn"));
    }

    private static ModelAndView form(Platform platform, List<String> deployments) {
        return new ModelAndView(
                "lti/platform", Map.of("platform", platform, "deployments", String.join("\n", deployments)));
    }

    private static String done(RedirectAttributes flash, Text notice) {
        flash.addFlashAttribute("notice", notice);
        return "/admin/lti";
    }
}
