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
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.Platform;
import org.tracesheet.security.Tokens;
import tools.jackson.databind.JsonNode;

/** Calls an LMS's services, with an access token for each scope. */
@Component
public class LtiServiceClient {
    private static final int MOST_PAGES = 400;
    private static final long MOST_CHARACTERS = 4L * LmsClient.MOST_BYTES;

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

    public LmsClient.LmsResponse call(Platform platform, String scope, HttpRequest.Builder request) {
        TokenScope tokenScope = new TokenScope(platform, scope);
        AccessToken kept = tokens.get(tokenScope);
        if (kept != null && kept.expires().isAfter(clock.instant())) {
            try {
                return lms.send(LmsClient.bearing(kept.value(), request));
            } catch (LmsException failure) {
                if (failure.status() != 401) {
                    throw failure;
                }
            }
        }
        AccessToken fresh = fetch(tokenScope);
        tokens.put(tokenScope, fresh);
        return lms.send(LmsClient.bearing(fresh.value(), request));
    }

    /** Every page of a list, or a failure: part of a class list must not be taken for the whole. */
    public List<JsonNode> pages(Platform platform, String scope, String address, String type) {
        List<JsonNode> pages = new ArrayList<>();
        URI first = platform.address(address);
        URI page = first;
        long read = 0;
        while (pages.size() < MOST_PAGES && read < MOST_CHARACTERS) {
            LmsClient.LmsResponse lmsResponse = call(platform, scope, LmsClient.get(page, type));
            pages.add(lmsResponse.json());
            read += lmsResponse.body().length();
            if (lmsResponse.next().isEmpty()) {
                return pages;
            }
            page = platform.address(lmsResponse.next().get());
            if (!LmsUrls.origin(page).equals(LmsUrls.origin(first))) {
                throw new LmsException("lti.address.bad", LmsJson.line(page.toString()));
            }
        }
        throw new LmsException("lti.lms.long", first.getHost());
    }

    private AccessToken fetch(TokenScope tokenScope) {
        Platform platform = tokenScope.platform();
        String assertion = keys.sign(LmsJson.object()
                .put("iss", platform.clientId())
                .put("sub", platform.clientId())
                .put("aud", platform.audience().isEmpty() ? platform.tokenUrl() : platform.audience())
                .put("jti", Tokens.random()));
        String form = LmsUrls.encode(Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion,
                "scope",
                tokenScope.scope()));
        JsonNode reply;
        try {
            reply = lms.send(LmsClient.post(
                            LmsUrls.checked(platform.tokenUrl()), "application/x-www-form-urlencoded", form))
                    .json();
        } catch (LmsException failure) {
            if (failure.detail().contains("invalid_scope")) {
                throw withheld(tokenScope);
            }
            // No score is at fault, so each goes on waiting while an administrator mends the registration.
            throw failure.isFinal() || failure.status() == 401
                    ? new LmsException("lti.lms.no-token", failure.detail())
                    : failure;
        }
        if (reply.has("scope")
                && !List.of(LmsJson.text(reply.path("scope")).split(" ")).contains(tokenScope.scope())) {
            throw withheld(tokenScope);
        }
        long seconds = Math.min(reply.path("expires_in").asLong(0), 3600);
        return new AccessToken(
                LmsJson.text(reply.path("access_token")), clock.instant().plusSeconds(Math.max(seconds - 60, 0)));
    }

    private static LmsException withheld(TokenScope tokenScope) {
        return new LmsException(
                "lti.lms.scope", tokenScope.scope().substring(tokenScope.scope().lastIndexOf('/') + 1));
    }
}
