package org.tracesheet.account;

import java.util.List;
import org.tracesheet.language.Text;

/** A bean of this type adds links to the sign-in page. Each gets the page to go on to as {@code ?next=}. */
@FunctionalInterface
public interface SignInMethod {

    List<SignInButton> links();

    /**
     * One button, wherever a password is asked for.
     *
     * @param settingsPath where someone who is signed in connects this way to their account
     */
    record SignInButton(Text label, String path, String settingsPath) {}
}
