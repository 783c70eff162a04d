package org.tracesheet.account.credentials;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRecoveredEvent;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.PublicUrl;

/** Links that set an account's password. Only administrators issue them; an instructor's links give only a seat. */
@Component
@Transactional
public class PasswordLinkService {

    private final AccountRepository accounts;
    private final PasswordService passwords;
    private final ApiTokenRepository tokens;
    private final PublicUrl publicUrl;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    PasswordLinkService(
            AccountRepository accounts,
            PasswordService passwords,
            ApiTokenRepository tokens,
            PublicUrl publicUrl,
            Clock clock,
            ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
        this.publicUrl = publicUrl;
        this.clock = clock;
        this.events = events;
    }

    @JsonTypeName("Issued")
    public record PasswordLink(
            long id,
            String name,
            @JsonProperty("sign-in-link") String link) implements Serializable {}

    /** Always a new account: one that already bears this email may have been made by anyone. */
    public PasswordLink inviteInstructor(@Nullable String name, @Nullable String email) {
        Account account = new Account(Names.name(name), Names.validEmail(email));
        account.makeTeacher();
        return issue(accounts.save(account));
    }

    public PasswordLink reset(long accountId) {
        return issue(accounts.findLockedById(accountId)
                .filter(account -> account.id() != Account.ADMIN_TOKEN_ID)
                .orElseThrow(HttpStatusException::notFound));
    }

    public Account open(String token) {
        return accounts.lockByLink(Tokens.hash(token), clock.instant()).orElseThrow(HttpStatusException::deadLink);
    }

    /** Whoever held the account before is shut out: their sessions end and their API tokens are revoked. */
    public Account use(String token, String password, HttpServletRequest request) {
        Account account = open(token);
        passwords.requireDistinct(account, password, request);
        passwords.set(account, password);
        tokens.revokeAll(account.id());
        events.publishEvent(new AccountRecoveredEvent(account.id()));
        return account;
    }

    private PasswordLink issue(Account account) {
        return new PasswordLink(account.id(), account.name(), publicUrl.of(account.issueLink(clock.instant())));
    }
}
