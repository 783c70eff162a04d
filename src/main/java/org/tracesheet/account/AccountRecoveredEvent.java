package org.tracesheet.account;

/** Published inside the transaction when a password link is used: every other way into the account must close. */
public record AccountRecoveredEvent(long accountId) {}
