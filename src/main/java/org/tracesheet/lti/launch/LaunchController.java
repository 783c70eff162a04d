package org.tracesheet.lti.launch;

import java.net.URI;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.lti.platform.ToolKeyRepository;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.PublicUrl;

/** The endpoints that an LMS is given: login initiation, launch, our key set, and dynamic registration. */
@Controller
@Allow(Audience.ANYONE)
@RequestMapping("/lti")
class LaunchController {
    private static final List<String> LOGIN_FIELDS = List.of("iss", "client_id", "login_hint", "lti_message_hint");

    private final PlatformRepository platforms;
    private final LaunchVerifier verifier;
    private final LaunchTicketRepository tickets;
    private final CourseLinkRepository links;
    private final ToolKeyRepository keys;
    private final ServerSecret secret;
    private final PublicUrl publicUrl;
    private final Clock clock;

    LaunchController(
            PlatformRepository platforms,
            LaunchVerifier verifier,
            LaunchTicketRepository tickets,
            CourseLinkRepository links,
            ToolKeyRepository keys,
            ServerSecret secret,
            PublicUrl publicUrl,
            Clock clock) {
        this.platforms = platforms;
        this.verifier = verifier;
        this.tickets = tickets;
        this.links = links;
        this.keys = keys;
        this.secret = secret;
        this.publicUrl = publicUrl;
        this.clock = clock;
    }

    @GetMapping("/jwks")
    ResponseEntity<String> keySet() {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(keys.publicKeySet());
    }

    /** The page's script stores the state in the browser, then goes on to the LMS's authorization endpoint. */
    @RequestMapping(
            path = "/login",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView login(@RequestParam Map<String, String> sent) {
        Platform platform = platforms
                .findByIssuer(LmsJson.line(sent.getOrDefault("iss", "")), sent.getOrDefault("client_id", ""))
                .orElseThrow(() -> Launch.refused("lti.login.unknown"));
        LoginState login = LoginState.begin(platform, clock.instant(), sent.getOrDefault("lti_storage_target", ""));
        Map<String, String> fields = new HashMap<>(sent);
        fields.keySet().retainAll(LOGIN_FIELDS);
        Map<String, String> query = new HashMap<>(fields);
        query.remove("iss");
        query.put("scope", "openid");
        query.put("response_type", "id_token");
        query.put("response_mode", "form_post");
        query.put("prompt", "none");
        query.put("client_id", platform.clientId());
        query.put("redirect_uri", publicUrl.of("/lti/launch"));
        query.put("state", login.state());
        query.put("nonce", login.nonce(secret));
        String lms = platform.authorizationUrl();
        return page("lti/login", login, platform)
                .addObject("onward", lms + (lms.contains("?") ? "&" : "?") + LmsUrls.encode(query))
                .addObject("again", publicUrl.of("/lti/login?" + LmsUrls.encode(fields)));
    }

    /** The page's script offers the ticket only if this browser has stored the state. */
    @RequestMapping(
            path = "/launch",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView launch(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(name = "id_token", defaultValue = "") String token,
            @RequestParam(defaultValue = "") String error,
            HttpMethod method) {
        if (token.isEmpty() || !method.equals(HttpMethod.POST)) {
            throw error.matches("[a-z_]{1,40}")
                    ? Launch.refused("lti.launch.error", error)
                    : Launch.refused("lti.launch.direct");
        }
        LoginState login = LoginState.parse(state, clock.instant());
        Launch launch = verifier.verifyIdToken(login, token);
        String ticket = tickets.issue(launch);
        if (links.find(launch).isEmpty() && !launch.user().isInstructor()) {
            throw Launch.refused("lti.enter.untied");
        }
        return page("lti/launch", login, launch.platform())
                .addObject("ticket", ticket)
                .addObject("launch", launch);
    }

    /** Anyone can call this, so nothing is fetched or stored: the page only links to an administrator's approval. */
    @GetMapping("/register")
    ModelAndView register(
            @RequestParam(name = "openid_configuration", defaultValue = "") String configuration,
            @RequestParam(name = "registration_token", defaultValue = "") String token) {
        if (configuration.isEmpty()) {
            throw Launch.refused("lti.register.direct");
        }
        String query = LmsUrls.encode(
                Map.of("configuration", LmsUrls.checked(configuration).toString(), "token", token));
        return new ModelAndView("lti/register", "approval", publicUrl.of("/admin/lti/approve?" + query));
    }

    private static ModelAndView page(String template, LoginState login, Platform platform) {
        return new ModelAndView(template, "login", login)
                .addObject("origin", LmsUrls.origin(URI.create(platform.authorizationUrl())));
    }
}
