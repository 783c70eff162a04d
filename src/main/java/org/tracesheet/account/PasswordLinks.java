package org.tracesheet.account;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Links that set an account's password. Only administrators issue them; an instructor's links give only a seat. */
@Component
@Transactional
class PasswordLinks {

    private final Accounts accounts;
    private final Passwords passwords;
    private final ApiTokens tokens;
    private final Site site;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    PasswordLinks(
            Accounts accounts,
            Passwords passwords,
            ApiTokens tokens,
            Site site,
            Clock clock,
            ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
        this.site = site;
        this.clock = clock;
        this.events = events;
    }

    record Issued(
            long id,
            String name,
            @JsonProperty("sign-in-link") String link) implements Serializable {}

    /** Always a new account: one that already bears this email may have been made by anyone. */
    Issued inviteInstructor(@Nullable String name, @Nullable String email) {
        Account account = new Account(Names.name(name), Names.typedEmail(email));
        account.makeTeacher();
        return issue(accounts.save(account));
    }

    Issued reset(long accountId) {
        return issue(accounts.findLockedById(accountId)
                .filter(account -> account.id() != Account.ADMIN_TOKEN)
                .orElseThrow(Refusal::notFound));
    }

    Account open(String token) {
        return accounts.lockByLink(Tokens.hash(token), clock.instant()).orElseThrow(Refusal::deadLink);
    }

    /** Whoever held the account before is shut out: their sessions end and their API tokens are revoked. */
    Account use(String token, String password, HttpServletRequest request) {
        Account account = open(token);
        passwords.requireDistinct(account, password, request);
        passwords.set(account, password);
        tokens.revokeAll(account.id());
        events.publishEvent(new AccountRecovered(account.id()));
        return account;
    }

    private Issued issue(Account account) {
        return new Issued(account.id(), account.name(), site.address(account.issueLink(clock.instant())));
    }
}
