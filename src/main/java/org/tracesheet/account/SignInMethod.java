package org.tracesheet.account;

import java.util.List;
import org.tracesheet.language.Text;

/** A bean of this type offers a way to sign in without a password, as a button wherever one is asked for. */
@FunctionalInterface
public interface SignInMethod {

    List<SignInButton> links();

    /**
     * @param path where signing in starts; the page to go on to is added as {@code ?next=}
     * @param settingsPath where someone who is signed in connects this method to their account
     */
    record SignInButton(Text label, String path, String settingsPath) {}
}
