package org.tracesheet.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/**
 * The handler needs a signed-in caller, and there is none. By default a browser is redirected to sign in, and a script
 * gets 401. A controller that must keep what was typed into a form handles this exception itself: the request has
 * passed the CSRF check, and its parameters are still there.
 */
public class SignInRequiredException extends RuntimeException {

    public SignInRequiredException() {
        super(null, null, false, false);
    }

    /** The path of a sign-in page that leads on to {@code next}. */
    public static String signInPath(String next) {
        return next.equals("/") ? "/login" : "/login?next=" + URLEncoder.encode(next, UTF_8);
    }
}
