package org.tracesheet.lti;

import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Tokens;
import tools.jackson.databind.JsonNode;

/** Calls an LMS's services, with an access token for each scope. */
@Component
class Services {
    private static final int MOST_PAGES = 400;
    private static final long MOST_CHARACTERS = 4L * Wire.MOST_BYTES;

    private record Grant(Platform platform, String scope) {}

    private record Token(String value, Instant expires) {}

    private final Map<Grant, Token> tokens = new ConcurrentHashMap<>();
    private final Wire wire;
    private final ToolKeys keys;
    private final Clock clock;

    Services(Wire wire, ToolKeys keys, Clock clock) {
        this.wire = wire;
        this.keys = keys;
        this.clock = clock;
    }

    Wire.Reply call(Platform platform, String scope, HttpRequest.Builder request) {
        Grant grant = new Grant(platform, scope);
        Token kept = tokens.get(grant);
        if (kept != null && kept.expires().isAfter(clock.instant())) {
            try {
                return wire.send(Wire.bearing(kept.value(), request));
            } catch (LmsFailure failure) {
                if (failure.status() != 401) {
                    throw failure;
                }
            }
        }
        Token fresh = fetch(grant);
        tokens.put(grant, fresh);
        return wire.send(Wire.bearing(fresh.value(), request));
    }

    /** Every page of a list, or a failure: part of a class list must not be taken for the whole. */
    List<JsonNode> pages(Platform platform, String scope, String address, String type) {
        List<JsonNode> pages = new ArrayList<>();
        URI first = platform.address(address);
        URI page = first;
        long read = 0;
        while (pages.size() < MOST_PAGES && read < MOST_CHARACTERS) {
            Wire.Reply reply = call(platform, scope, Wire.get(page, type));
            pages.add(reply.json());
            read += reply.body().length();
            if (reply.next().isEmpty()) {
                return pages;
            }
            page = platform.address(reply.next().get());
            if (!Addresses.origin(page).equals(Addresses.origin(first))) {
                throw new LmsFailure("lti.address.bad", Json.line(page.toString()));
            }
        }
        throw new LmsFailure("lti.lms.long", first.getHost());
    }

    private Token fetch(Grant grant) {
        Platform platform = grant.platform();
        String assertion = keys.sign(Json.object()
                .put("iss", platform.clientId())
                .put("sub", platform.clientId())
                .put("aud", platform.audience().isEmpty() ? platform.tokenUrl() : platform.audience())
                .put("jti", Tokens.random()));
        String form = Addresses.encode(Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion,
                "scope",
                grant.scope()));
        JsonNode reply;
        try {
            reply = wire.send(Wire.post(
                            Addresses.checked(platform.tokenUrl()), "application/x-www-form-urlencoded", form))
                    .json();
        } catch (LmsFailure failure) {
            if (failure.detail().contains("invalid_scope")) {
                throw withheld(grant);
            }
            // No score is at fault, so each goes on waiting while an administrator mends the registration.
            throw failure.isFinal() || failure.status() == 401
                    ? new LmsFailure("lti.lms.no-token", failure.detail())
                    : failure;
        }
        if (reply.has("scope")
                && !List.of(Json.text(reply.path("scope")).split(" ")).contains(grant.scope())) {
            throw withheld(grant);
        }
        long seconds = Math.min(reply.path("expires_in").asLong(0), 3600);
        return new Token(Json.text(reply.path("access_token")), clock.instant().plusSeconds(Math.max(seconds - 60, 0)));
    }

    private static LmsFailure withheld(Grant grant) {
        return new LmsFailure(
                "lti.lms.scope", grant.scope().substring(grant.scope().lastIndexOf('/') + 1));
    }
}
