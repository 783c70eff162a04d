package org.tracesheet.lti.platform;

import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.RetryPolicy;
import org.tracesheet.security.Tokens;
import tools.jackson.databind.JsonNode;

/** Calls an LMS's LTI Advantage services, with a cached OAuth access token for each scope. */
@Component
public class LtiServiceClient {
    private static final int MAX_PAGES = 400;
    private static final long MAX_CHARACTERS = 4L * LmsClient.MAX_RESPONSE_BYTES;
    private static final String FORM = "application/x-www-form-urlencoded";

    private record TokenScope(Platform platform, String scope) {}

    private record AccessToken(String value, Instant expires) {}

    private final Map<TokenScope, AccessToken> tokens = new ConcurrentHashMap<>();
    private final LmsClient lms;
    private final ToolKeyRepository keys;
    private final Clock clock;

    LtiServiceClient(LmsClient lms, ToolKeyRepository keys, Clock clock) {
        this.lms = lms;
        this.keys = keys;
        this.clock = clock;
    }

    /** If the LMS answers 401 to a cached token, the call is retried once with a new one. */
    public LmsClient.LmsResponse call(Platform platform, String scope, HttpRequest.Builder request) {
        TokenScope key = new TokenScope(platform, scope);
        AccessToken cached = tokens.get(key);
        if (cached != null && cached.expires().isAfter(clock.instant())) {
            try {
                return lms.send(request, cached.value());
            } catch (LmsException failure) {
                if (failure.status() != 401) {
                    throw failure;
                }
            }
        }
        AccessToken fresh = requestToken(key);
        tokens.put(key, fresh);
        return lms.send(request, fresh.value());
    }

    /** Returns every page or throws, since part of a class list must not be taken for the whole. */
    public List<JsonNode> getAllPages(Platform platform, String scope, String url, String type) {
        List<JsonNode> pages = new ArrayList<>();
        URI first = platform.checkUrl(url);
        URI page = first;
        long read = 0;
        while (pages.size() < MAX_PAGES && read < MAX_CHARACTERS) {
            LmsClient.LmsResponse response = call(platform, scope, LmsClient.get(page, type));
            pages.add(response.json());
            read += response.body().length();
            if (response.next().isEmpty()) {
                return pages;
            }
            page = platform.checkUrl(response.next().get());
            if (!LmsUrls.origin(page).equals(LmsUrls.origin(first))) {
                throw new LmsException("lti.address.bad", LmsJson.line(page.toString()));
            }
        }
        throw new LmsException("lti.lms.long", first.getHost());
    }

    private AccessToken requestToken(TokenScope key) {
        Platform platform = key.platform();
        String assertion = keys.sign(LmsJson.object()
                .put("iss", platform.clientId())
                .put("sub", platform.clientId())
                .put("aud", platform.audience().isEmpty() ? platform.tokenUrl() : platform.audience())
                .put("jti", Tokens.random()));
        String form = LmsUrls.encode(Map.ofEntries(
                Map.entry("grant_type", "client_credentials"),
                Map.entry("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"),
                Map.entry("client_assertion", assertion),
                Map.entry("scope", key.scope())));
        JsonNode reply;
        try {
            URI url = LmsUrls.checked(platform.tokenUrl());
            reply = lms.send(LmsClient.post(url, FORM, form)).json();
        } catch (LmsException failure) {
            if (failure.detail().contains("invalid_scope")) {
                throw scopeDenied(key);
            }
            // Dropping the status makes it retryable: scores must wait while the registration is being corrected.
            throw !RetryPolicy.isRetryable(failure) || failure.status() == 401
                    ? new LmsException("lti.lms.no-token", failure.detail())
                    : failure;
        }
        if (reply.has("scope")
                && !List.of(LmsJson.text(reply.path("scope")).split(" ")).contains(key.scope())) {
            throw scopeDenied(key);
        }
        long seconds = Math.min(reply.path("expires_in").asLong(0), 3600);
        Instant expires = clock.instant().plusSeconds(Math.max(seconds - 60, 0));
        return new AccessToken(LmsJson.text(reply.path("access_token")), expires);
    }

    private static LmsException scopeDenied(TokenScope key) {
        return new LmsException("lti.lms.scope", StringUtils.unqualify(key.scope(), '/'));
    }
}
