package org.tracesheet.account.credentials;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.Serializable;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRecoveredEvent;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.PublicUrl;

/** One-time links that set an account's password. Only administrators issue them; an instructor's give only a seat. */
@Service
@Transactional
public class PasswordLinkService {

    @JsonTypeName("Issued")
    public record PasswordLink(
            long id,
            String name,
            @JsonProperty("sign-in-link") String link) implements Serializable {}

    private final AccountRepository accounts;
    private final PasswordService passwords;
    private final PublicUrl publicUrl;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    PasswordLinkService(
            AccountRepository accounts,
            PasswordService passwords,
            PublicUrl publicUrl,
            Clock clock,
            ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.publicUrl = publicUrl;
        this.clock = clock;
        this.events = events;
    }

    /** Always creates an account: emails are not verified, so one that has this email may be anyone's. */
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

    public Account getAccount(String token) {
        return accounts.lockByLink(Tokens.hash(token), clock.instant()).orElseThrow(HttpStatusException::deadLink);
    }

    /** Sets the password and locks out whoever held the account before: their sessions and API tokens end. */
    public Account use(String token, String password) {
        Account account = getAccount(token);
        passwords.replace(account, password);
        events.publishEvent(new AccountRecoveredEvent(account.id()));
        return account;
    }

    private PasswordLink issue(Account account) {
        return new PasswordLink(account.id(), account.name(), publicUrl.of(account.issueLink(clock.instant())));
    }
}
