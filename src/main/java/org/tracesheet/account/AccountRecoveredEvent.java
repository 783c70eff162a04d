package org.tracesheet.account;

/** Published, inside the transaction, when a password link is used. Listeners cut off other ways of signing in. */
public record AccountRecoveredEvent(long accountId) {}
