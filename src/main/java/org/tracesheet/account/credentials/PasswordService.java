package org.tracesheet.account.credentials;

import jakarta.servlet.http.HttpServletRequest;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.language.BadInputException;
import org.tracesheet.security.GuessThrottle;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.SignInRequiredException;

/**
 * Sets and checks passwords. A name may stand for several accounts, as when two courses give one id to different
 * people; the password tells them apart. Handlers that come here are marked {@code HashesPasswords}.
 */
@Component
public class PasswordService {

    private static final int SHORTEST = 8;
    private static final int LONGEST = 200;
    private static final int MOST_NAMESAKES = 50;

    private final AccountRepository accounts;
    private final List<LoginLookup> names;
    private final GuessThrottle throttle;
    private final BCryptPasswordEncoder bcrypt;

    PasswordService(
            AccountRepository accounts,
            List<LoginLookup> names,
            GuessThrottle throttle,
            @Value("${tracesheet.password-cost}") int cost) {
        this.accounts = accounts;
        this.names = names;
        this.throttle = throttle;
        this.bcrypt = new BCryptPasswordEncoder(cost);
    }

    /** Gives an account a password, which ends its sessions. The caller saves the account. */
    public void set(Account account, String password) {
        requireFit(password);
        account.changePassword(Objects.requireNonNull(bcrypt.encode(digest(password))));
    }

    public void requireFit(String password) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            throw new BadInputException("account.password.length", SHORTEST, LONGEST);
        }
    }

    /**
     * The accounts that someone choosing a password could already sign in to with it. This is a guess like any other,
     * and counts as one; past the limit it finds nothing, so that a link still lets in someone who is locked out.
     */
    public List<Account> alreadyOpening(String login, String password, HttpServletRequest request) {
        return throttle.allows(subject(login), request) && !called(login).isEmpty()
                ? opening(login, password, request)
                : List.of();
    }

    /** Refuses a new password with which a name would open two accounts. */
    void requireDistinct(Account account, String password, HttpServletRequest request) {
        String email = account.email();
        if (email != null
                && called(email).stream().anyMatch(other -> other.id() != account.id())
                && alreadyOpening(email, password, request).stream().anyMatch(other -> other.id() != account.id())) {
            throw new BadInputException("account.password.another");
        }
    }

    public Account signIn(String login, String password, HttpServletRequest request) {
        List<Account> opened = opening(login, password, request);
        if (opened.size() != 1) {
            throw new BadInputException(opened.isEmpty() ? "account.sign-in.wrong" : "account.sign-in.ambiguous");
        }
        return opened.get(0);
    }

    @Transactional
    public Account change(long accountId, String current, String password, HttpServletRequest request) {
        Account account = accounts.findLockedById(accountId).orElseThrow(SignInRequiredException::new);
        if (!throttle.tryGuess("account " + accountId, request, () -> opens(account, current))) {
            throw new BadInputException("account.password.not-current");
        }
        requireDistinct(account, password, request);
        set(account, password);
        return account;
    }

    public List<Account> called(String login) {
        String key = Names.normalise(login);
        return accounts.findAllById(names.stream()
                .flatMap(source -> source.findAccountIds(key).stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_NAMESAKES)
                .toList());
    }

    private List<Account> opening(String login, String password, HttpServletRequest request) {
        List<Account> opened = new ArrayList<>();
        throttle.tryGuess(subject(login), request, () -> {
            List<Account> namesakes =
                    called(login).stream().filter(Account::hasPassword).toList();
            if (namesakes.isEmpty()) {
                bcrypt.encode(digest(password)); // an unknown name takes as long as a wrong password
            }
            namesakes.stream().filter(account -> opens(account, password)).forEach(opened::add);
            return !opened.isEmpty();
        });
        return opened;
    }

    private boolean opens(Account account, String password) {
        return account.hasPassword() && bcrypt.matches(digest(password), account.passwordHash());
    }

    private static String subject(String login) {
        return "sign-in " + Names.normalise(login);
    }

    /** Bcrypt reads only 72 bytes, and keyboards differ in how they compose a letter. */
    private static String digest(String password) {
        return Tokens.hash(Normalizer.normalize(password, Normalizer.Form.NFKC));
    }
}
