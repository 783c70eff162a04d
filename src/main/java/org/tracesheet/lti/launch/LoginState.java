package org.tracesheet.lti.launch;

import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.Platform;
import org.tracesheet.security.Tokens;
import org.tracesheet.storage.ServerSecret;

/**
 * The OpenID Connect login that starts a launch. Anyone can start one, so nothing is stored: it travels in the
 * {@code state} parameter, and the nonce, an HMAC of that state, proves on its return that we issued it.
 *
 * @param storageFrame the LMS's frame for LTI platform storage; empty if it offers none
 */
record LoginState(long platformId, long epochSecond, String random, String storageFrame) {
    private static final Duration LIFETIME = Duration.ofMinutes(10);
    private static final String FRAME = "[\\w-]{0,64}";
    private static final Pattern STATE = Pattern.compile("(\\d{1,18})\\.(\\d{1,12})\\.(\\w{40})\\.(" + FRAME + ")");

    static LoginState begin(Platform platform, Instant now, String storageFrame) {
        return new LoginState(
                platform.id(), now.getEpochSecond(), Tokens.random(), storageFrame.matches(FRAME) ? storageFrame : "");
    }

    static LoginState parse(String state, Instant now) {
        Matcher parts = STATE.matcher(state);
        if (!parts.matches() || now.minus(LIFETIME).getEpochSecond() > Long.parseLong(parts.group(2))) {
            throw Launch.refused("lti.launch.stale");
        }
        return new LoginState(
                Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)), parts.group(3), parts.group(4));
    }

    public String state() {
        return platformId + "." + epochSecond + "." + random + "." + storageFrame;
    }

    String nonce(ServerSecret secret) {
        return HexFormat.of().formatHex(secret.derive("lti-nonce", state()));
    }
}
