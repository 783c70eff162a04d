package org.tracesheet.account;

import java.util.HexFormat;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.language.Text;
import org.tracesheet.storage.ServerSecret;

/** Until there is an administrator, each start prints a link that creates one. There is no default password. */
@Component
class FirstRun {

    private final Accounts accounts;
    private final Passwords passwords;
    private final Site site;
    private final String token;

    FirstRun(Accounts accounts, Passwords passwords, Site site, ServerSecret secret) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.site = site;
        this.token = HexFormat.of().formatHex(secret.derive("first run"), 0, 20);
    }

    @EventListener
    void announce(ApplicationReadyEvent ready) {
        if (ready.getApplicationContext().getEnvironment().containsProperty("local.server.port")) {
            System.out.println(
                    Text.of("account.start.address", site.address("/")).inEnglish());
            if (isOpen()) {
                System.out.println(
                        Text.of("account.start.link", site.address(path())).inEnglish());
            }
        }
    }

    String path() {
        return "/setup/" + token;
    }

    boolean isOpen() {
        return !accounts.existsByAdministratorTrueAndIdNot(Account.ADMIN_TOKEN);
    }

    void require(String given) {
        if (!Tokens.matches(given, token) || !isOpen()) {
            throw Refusal.deadLink();
        }
    }

    @Transactional
    Account createAdmin(String given, String name, String email, String password) {
        accounts.findLockedById(Account.ADMIN_TOKEN); // of two who use the link at once, one waits here and is refused
        require(given);
        Account account = new Account(name, Names.typedEmail(email));
        account.makeAdmin();
        passwords.set(account, password);
        return accounts.save(account);
    }
}
