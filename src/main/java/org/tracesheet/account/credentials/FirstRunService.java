package org.tracesheet.account.credentials;

import java.util.HexFormat;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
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
@Service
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
    void printLinks(ApplicationReadyEvent ready) {
        if (ready.getApplicationContext().getEnvironment().containsProperty("local.server.port")) {
            print("account.start.address", "/");
            if (needsAdmin()) {
                print("account.start.link", path());
            }
        }
    }

    public boolean needsAdmin() {
        return !accounts.existsByAdministratorTrueAndIdNot(Account.ADMIN_TOKEN_ID);
    }

    public void requireLiveLink(String linkToken) {
        if (!Tokens.matches(linkToken, token) || !needsAdmin()) {
            throw HttpStatusException.deadLink();
        }
    }

    @Transactional
    public Account createAdmin(String linkToken, String name, String email, String password) {
        accounts.findLockedById(Account.ADMIN_TOKEN_ID); // of two concurrent uses, the second waits here and then fails
        requireLiveLink(linkToken);
        Account account = new Account(name, Names.validEmail(email));
        account.makeAdmin();
        passwords.set(account, password);
        return accounts.save(account);
    }

    String path() {
        return "/setup/" + token;
    }

    private void print(String key, String path) {
        System.out.println(Text.of(key, publicUrl.of(path)).inEnglish());
    }
}
