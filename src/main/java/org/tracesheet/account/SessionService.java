package org.tracesheet.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Service;
import org.tracesheet.web.LanguageResolver;
import org.tracesheet.web.Requests;

/** Starts a browser's session, whether a password, a link, an LMS or single sign-on has identified the person. */
@Service
public class SessionService {

    private final HttpSessionSecurityContextRepository contexts = new HttpSessionSecurityContextRepository();

    /** Signs the account in, in the current request. */
    public void signIn(Account account) {
        signIn(account, Requests.current(), Requests.currentResponse());
    }

    /** An anonymous session keeps its attributes, under a new id. Another person's session is discarded. */
    public void signIn(Account account, HttpServletRequest request, HttpServletResponse response) {
        HttpSession session = request.getSession(false);
        long previousId = SignedIn.current().map(SignedIn::accountId).orElse(account.id());
        if (session != null && previousId != account.id()) {
            session.invalidate();
        } else if (session != null) {
            request.changeSessionId();
        }
        contexts.saveContext(account.signedIn().asContext(), request, response);
        if (account.language() != null) {
            LanguageResolver.remember(account.language(), request, response);
        }
    }
}
