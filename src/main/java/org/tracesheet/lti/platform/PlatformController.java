package org.tracesheet.lti.platform;

import java.util.LinkedHashMap;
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
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.Platform;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import org.tracesheet.web.PublicUrl;

/** The administrator's LTI pages: the registered LMSs, and our signing keys. */
@Controller
@Allow(Audience.ADMIN)
@RequestMapping("/admin/lti")
class PlatformController {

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
        Map<Platform, List<String>> pendingDeployments = new LinkedHashMap<>();
        platforms.findAll().forEach(one -> pendingDeployments.put(one, platforms.findDeployments(one.id(), false)));
        return new ModelAndView("lti/platforms", "pendingDeployments", pendingDeployments)
                .addObject("base", publicUrl.of("/lti/"))
                .addObject("keys", keys.findAll())
                .addObject("signing", keys.signingKey().id());
    }

    /** Id 0 is the form for a new registration. */
    @GetMapping("/platforms/{id}")
    ModelAndView edit(@PathVariable long id) {
        return form(id == 0 ? Platform.BLANK : platforms.get(id), platforms.findDeployments(id, true));
    }

    @PostMapping("/platforms/{id}")
    ModelAndView save(@PathVariable long id, @RequestParam Map<String, String> sent) {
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
            return withNotice("lti.platform.saved");
        });
    }

    @PostMapping("/platforms/{id}/deployments")
    String approveDeployment(@PathVariable long id, @RequestParam String deployment) {
        platforms.approveDeployment(id, deployment);
        return "redirect:" + withNotice("lti.platform.saved");
    }

    @PostMapping("/platforms/{id}/remove")
    String remove(@PathVariable long id) {
        platforms.delete(id);
        return "redirect:" + withNotice("lti.platform.removed");
    }

    @GetMapping("/approve")
    ModelAndView approvalForm(@RequestParam String configuration, @RequestParam(defaultValue = "") String token) {
        String host = LmsUrls.checked(configuration).getAuthority();
        return new ModelAndView("lti/approve", Map.of("host", host, "configuration", configuration, "token", token));
    }

    @PostMapping("/approve")
    ModelAndView approve(@RequestParam String configuration, @RequestParam(defaultValue = "") String token) {
        return Forms.submit(() -> approvalForm(configuration, token), () -> {
            registration.register(configuration, token);
            return withNotice("lti.register.done");
        });
    }

    @PostMapping("/keys")
    String addKey() {
        keys.add();
        return "redirect:" + withNotice("lti.keys.added");
    }

    @PostMapping("/keys/{id}/withdraw")
    String withdrawKey(@PathVariable long id) {
        keys.delete(id);
        return "redirect:" + withNotice("lti.keys.withdrawn");
    }

    private static ModelAndView form(Platform platform, List<String> deployments) {
        return new ModelAndView("lti/platform", "platform", platform)
                .addObject("deployments", String.join("\n", deployments));
    }

    private static String withNotice(String key) {
        Flash.notice(key);
        return "/admin/lti";
    }
}
