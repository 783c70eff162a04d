package org.tracesheet.account.credentials;

import java.util.List;

/** A source of names to sign in by: accounts have emails, and class lists have ids and emails of their own. */
@FunctionalInterface
public interface LoginLookup {

    /** The ids of the accounts that go by a name, which is in the form of {@code Names#normalise}. */
    List<Long> findAccountIds(String key);
}
