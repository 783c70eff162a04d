package org.tracesheet.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;
import org.tracesheet.web.LanguageResolver;

/** Starts a browser's session, however its holder has proved who they are. */
@Component
public class SessionService {

    /** The request attribute that holds why its session could not be read. */
    public static final String FAILURE = SessionService.class.getName();

    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\w\\-.~/?&=%+:,@*]*");

    private final HttpSessionSecurityContextRepository store = new HttpSessionSecurityContextRepository();

    SessionService() {}

    /** Signs a stored account in. What a stranger's session held is kept; what another person's held is not. */
    public void signIn(Account account, HttpServletRequest request, HttpServletResponse response) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            if (SignedIn.current()
                    .filter(other -> other.accountId() != account.id())
                    .isPresent()) {
                session.invalidate();
            } else {
                request.changeSessionId();
            }
        }
        store.saveContext(account.signedIn().asContext(), request, response);
        String language = account.language();
        if (language != null) {
            LanguageResolver.remember(language, request, response);
        }
    }

    /** While the database is away, a request may seem to have no session although its sender is signed in. */
    public static void requireReadable(HttpServletRequest request) {
        if (request.getAttribute(FAILURE) instanceof DataAccessException failure) {
            throw failure;
        }
    }

    /** A place to go on to after signing in: the given path if it is one on this site, else the home page. */
    public static String localPath(@Nullable String path) {
        return path != null && LOCAL_PATH.matcher(path).matches() ? path : "/";
    }
}
