package org.tracesheet.account.credentials;

import java.util.HexFormat;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.language.Text;
import org.tracesheet.security.Tokens;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.PublicUrl;

/** Until there is an administrator, each start prints a link that creates one. There is no default password. */
@Component
public class FirstRunService {

    private final AccountRepository accounts;
    private final PasswordService passwords;
    private final PublicUrl publicUrl;
    private final String token;

    FirstRunService(AccountRepository accounts, PasswordService passwords, PublicUrl publicUrl, ServerSecret secret) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.publicUrl = publicUrl;
        this.token = HexFormat.of().formatHex(secret.derive("first run"), 0, 20);
    }

    @EventListener
    void announce(ApplicationReadyEvent ready) {
        if (ready.getApplicationContext().getEnvironment().containsProperty("local.server.port")) {
            System.out.println(
                    Text.of("account.start.address", publicUrl.of("/")).inEnglish());
            if (isOpen()) {
                System.out.println(
                        Text.of("account.start.link", publicUrl.of(path())).inEnglish());
            }
        }
    }

    String path() {
        return "/setup/" + token;
    }

    public boolean isOpen() {
        return !accounts.existsByAdministratorTrueAndIdNot(Account.ADMIN_TOKEN_ID);
    }

    public void require(String given) {
        if (!Tokens.matches(given, token) || !isOpen()) {
            throw HttpStatusException.deadLink();
        }
    }

    @Transactional
    public Account createAdmin(String given, String name, String email, String password) {
        accounts.findLockedById(
                Account.ADMIN_TOKEN_ID); // of two who use the link at once, one waits here and is refused
        require(given);
        Account account = new Account(name, Names.validEmail(email));
        account.makeAdmin();
        passwords.set(account, password);
        return accounts.save(account);
    }
}
