package org.tracesheet.lti.launch;

import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tracesheet.language.Text;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.Platform;
import org.tracesheet.security.Tokens;
import org.tracesheet.storage.ServerSecret;

/**
 * The start of a launch. Anyone can ask for one, so nothing is stored: it travels as the {@code state}, and the nonce,
 * which is derived from it by the server's secret, vouches for it when it comes back.
 *
 * @param storageFrame the LMS's frame that will keep a value for us; empty if it offers none
 */
record LoginState(long platformId, long second, String random, String storageFrame) {
    private static final Duration LIFE = Duration.ofMinutes(10);
    private static final String FRAME = "[\\w-]{0,64}";
    private static final Pattern STATE = Pattern.compile("(\\d{1,18})\\.(\\d{1,12})\\.(\\w{40})\\.(" + FRAME + ")");

    static LoginState begin(Platform platform, Instant now, String storageFrame) {
        return new LoginState(
                platform.id(), now.getEpochSecond(), Tokens.random(), storageFrame.matches(FRAME) ? storageFrame : "");
    }

    static LoginState resume(String state, Instant now) {
        Matcher parts = STATE.matcher(state);
        if (!parts.matches() || now.minus(LIFE).getEpochSecond() > Long.parseLong(parts.group(2))) {
            throw Launch.refused(Text.of("lti.launch.stale"));
        }
        return new LoginState(
                Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)), parts.group(3), parts.group(4));
    }

    public String state() {
        return platformId + "." + second + "." + random + "." + storageFrame;
    }

    String nonce(ServerSecret secret) {
        return HexFormat.of().formatHex(secret.derive("lti-nonce", state()));
    }
}
