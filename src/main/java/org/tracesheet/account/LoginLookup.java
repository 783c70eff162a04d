package org.tracesheet.account;

import java.util.List;

/** A source of logins, the names that people sign in with. Accounts have an email; seats have an id and an email. */
public interface LoginLookup {

    /** The login must have been through {@link Names#normalise}. Several accounts may share it. */
    List<Long> findAccountIdsByLogin(String login);
}
